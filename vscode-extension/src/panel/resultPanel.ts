import {
  commands,
  env,
  Uri,
  ViewColumn,
  window,
  workspace,
  type Disposable,
  type WebviewPanel,
} from 'vscode';
import type { Action, RunEvent, ViewRequest } from '../messages';
import { plainText } from '../plainText';
import type { Run } from '../runs/run';
import { page } from './page';

/** The tab that shows one document's latest run. */
export class ResultPanel {
  readonly tab: WebviewPanel;
  private following: Disposable | undefined;

  constructor(
    private run: Run,
    extension: Uri,
    viewColumn: ViewColumn,
  ) {
    const out = Uri.joinPath(extension, 'out');
    this.tab = window.createWebviewPanel(
      'dio.result',
      'Result',
      { viewColumn, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        localResourceRoots: [out],
        retainContextWhenHidden: true,
      },
    );
    this.tab.iconPath = {
      light: Uri.joinPath(extension, 'images/file-light.svg'),
      dark: Uri.joinPath(extension, 'images/file-dark.svg'),
    };
    const { webview } = this.tab;
    const address = (file: string) => webview.asWebviewUri(Uri.joinPath(out, file)).toString();
    webview.html = page(webview.cspSource, address('view.js'), address('style.css'));
    webview.onDidReceiveMessage((request: ViewRequest) => this.answer(request));
    this.tab.onDidDispose(() => void this.following?.dispose());
  }

  get model(): Uri {
    return this.run.document.uri;
  }

  show(run: Run): void {
    this.tab.title = `Result: ${run.model}`;
    if (run !== this.run || !this.following) {
      this.run = run;
      this.following?.dispose();
      this.following = run.onEvent((event) => this.forward(event));
      this.post(run.events);
    }
    if (!this.tab.visible) {
      this.tab.reveal(undefined, true);
    }
  }

  private forward(event: RunEvent): void {
    this.post([event]);
    if (event.kind === 'failed' && !this.tab.visible) {
      void window.showErrorMessage(plainText(event.failure.message));
    }
  }

  private post(events: RunEvent[]): void {
    void this.tab.webview.postMessage(events);
  }

  private async answer(request: ViewRequest): Promise<void> {
    switch (request.kind) {
      case 'ready':
        this.post(this.run.events);
        break;
      case 'copy':
        await env.clipboard.writeText(request.text);
        break;
      case 'reveal':
        await this.revealLine(this.run.currentLine(request.line));
        break;
      case 'act':
        await commands.executeCommand(...this.commandFor(request.action));
    }
  }

  private commandFor(action: Action): [string, ...unknown[]] {
    const byAction: Record<Action, [string, ...unknown[]]> = {
      solve: ['dio.run', this.model],
      compare: ['dio.compareStrategies', this.model],
      stop: ['dio.stop', this.model],
      export: ['dio.exportAs', this.model],
      problems: ['workbench.actions.view.problems'],
      glpkSettings: ['workbench.action.openSettings', 'dio.glpk'],
      log: ['dio.showLog'],
    };
    return byAction[action];
  }

  private async revealLine(line: number): Promise<void> {
    const document = await workspace.openTextDocument(this.model);
    const shown = window.visibleTextEditors.find((editor) => editor.document === document);
    await window.showTextDocument(document, {
      viewColumn: shown?.viewColumn ?? ViewColumn.One,
      selection: document.lineAt(Math.min(line, document.lineCount - 1)).range,
    });
  }
}
