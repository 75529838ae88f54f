import { EventEmitter, type TextDocument, type Uri } from 'vscode';
import { WorkDoneProgress, type LanguageClient } from 'vscode-languageclient/node';
import type { Task } from '../messages';
import type { RunImproved, RunStarted, TrialEnded } from '../protocol';
import type { Server } from '../server/server';
import { showProgress } from './progress';
import { Run } from './run';

/** The latest run of each document. */
export class Runs {
  private readonly byModel = new Map<string, Run>();
  private readonly heard = new WeakSet<LanguageClient>();
  private readonly changed = new EventEmitter<void>();
  readonly onChanged = this.changed.event;

  constructor(private readonly server: Server) {}

  of(model: Uri): Run | undefined {
    return this.byModel.get(model.toString());
  }

  running(): Run[] {
    return [...this.byModel.values()].filter((run) => !run.outcome);
  }

  /** Stops and replaces the document's earlier run. Gives nothing if there is no server. */
  async start(task: Task, document: TextDocument): Promise<Run | undefined> {
    // The server's waiting solver would not see a GLPK that was installed since it failed.
    const last = this.of(document.uri)?.outcome;
    const afresh =
      last?.kind === 'failed' && last.failure.cause === 'solver' && this.running().length === 0;
    const client = await (afresh ? this.server.restart() : this.server.client());
    if (!client) {
      return undefined;
    }
    this.listenTo(client);
    this.forget(document.uri);
    const run = new Run(task, document);
    this.byModel.set(document.uri.toString(), run);
    run.onEvent(() => this.changed.fire());
    const progress = client.onProgress(WorkDoneProgress.type, run.id, (news) => {
      if (news.kind === 'report' && !run.outcome) {
        run.summary = news.message ?? '';
      }
    });
    void run.perform(client).finally(() => void progress.dispose());
    showProgress(run);
    this.changed.fire();
    return run;
  }

  /** Stops the document's run or, if it has none under way, every other. */
  stop(model: Uri | undefined): void {
    const own = model && this.of(model);
    (own && !own.outcome ? [own] : this.running()).forEach((run) => run.stop());
  }

  forget(model: Uri): void {
    this.of(model)?.stop();
    this.byModel.delete(model.toString());
    this.changed.fire();
  }

  private listenTo(client: LanguageClient): void {
    if (this.heard.has(client)) {
      return;
    }
    this.heard.add(client);
    const withId = (id: string) => this.running().find((run) => run.id === id);
    client.onNotification('dio/runStarted', (plan: RunStarted) =>
      withId(plan.run)?.add({ kind: 'started', plan }),
    );
    client.onNotification('dio/runImproved', (standing: RunImproved) =>
      withId(standing.run)?.add({ kind: 'improved', standing }),
    );
    client.onNotification('dio/trialEnded', ({ run, trial }: TrialEnded) =>
      withId(run)?.add({ kind: 'tried', trial }),
    );
  }
}
