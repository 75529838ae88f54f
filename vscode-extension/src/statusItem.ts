import { commands, Disposable, StatusBarAlignment, ThemeColor, window, type Uri } from 'vscode';
import { plainText } from './plainText';
import type { Status } from './protocol';
import type { Run } from './runs/run';
import type { Runs } from './runs/runs';
import type { Health, Server } from './server/server';

const LONGEST_SUMMARY = 60;

type Face = [text: string, tooltip: string, command: string];

const FACES: Record<Health, Face> = {
  starting: ['$(loading~spin) Dio', 'Dio is starting', 'dio.showLog'],
  ready: ['$(play) Dio', 'Run this model', 'dio.run'],
  noJava: ['$(warning) Dio: no Java', 'Look for Java again', 'dio.restartServer'],
  down: ['$(warning) Dio: stopped', 'Restart the language server', 'dio.restartServer'],
};

const ICONS: Record<Status, string> = {
  optimal: 'pass',
  feasible: 'check',
  infeasible: 'circle-slash',
  unbounded: 'arrow-both',
  unknown: 'question',
};

/** Shows the state of the server, or of the run in hand. */
export function createStatusItem(
  server: Server,
  runs: Runs,
  activeModel: () => Uri | undefined,
): Disposable {
  const item = window.createStatusBarItem('status', StatusBarAlignment.Left);
  item.name = 'Dio';
  let wasRunning = false;
  const update = () => {
    const model = activeModel();
    const own = model && runs.of(model);
    const run = own && !own.outcome ? own : (runs.running()[0] ?? own);
    const running = run !== undefined && !run.outcome;
    [item.text, item.tooltip, item.command] =
      run && server.health === 'ready' ? faceOf(run) : FACES[server.health];
    const ailing = server.health === 'noJava' || server.health === 'down';
    item.backgroundColor = ailing ? new ThemeColor('statusBarItem.warningBackground') : undefined;
    if (model ?? running) {
      item.show();
    } else {
      item.hide();
    }
    if (running !== wasRunning) {
      wasRunning = running;
      void commands.executeCommand('setContext', 'dio.running', running);
    }
  };
  update();
  return Disposable.from(
    item,
    server.onHealthChanged(update),
    runs.onChanged(update),
    window.onDidChangeActiveTextEditor(update),
    window.tabGroups.onDidChangeTabs(update),
  );
}

function faceOf({ outcome, summary, activity }: Run): Face {
  // Half of a number would be a wrong number.
  const brief = summary.length > LONGEST_SUMMARY ? summary.replace(/[: ].*/, ' …') : summary;
  const words = `Dio: ${plainText(brief) || 'running'}`;
  if (!outcome) {
    return [`$(loading~spin) ${words}`, `${activity}. Click to stop.`, 'dio.stop'];
  }
  const icon =
    outcome.kind === 'solved'
      ? ICONS[outcome.result.status]
      : { compared: 'graph', failed: 'error' }[outcome.kind];
  return [`$(${icon}) ${words}`, 'Show the result', 'dio.showResult'];
}
