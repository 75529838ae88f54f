import { ProgressLocation, window } from 'vscode';
import { plainText } from '../plainText';
import type { Run } from './run';

/** Most runs end sooner, and their notification would only flash. */
const DELAY_MS = 700;

/** Shows a notification with Cancel for as long as the run goes on. */
export function showProgress(run: Run): void {
  setTimeout(() => {
    if (run.outcome) {
      return;
    }
    const title = plainText(run.activity);
    void window.withProgress(
      { location: ProgressLocation.Notification, title, cancellable: true },
      (progress, cancellation) =>
        new Promise<void>((resolve) => {
          cancellation.onCancellationRequested(() => run.stop());
          const report = () => progress.report({ message: plainText(run.summary) });
          report();
          run.onEvent(() => (run.outcome ? resolve() : report()));
        }),
    );
  }, DELAY_MS);
}
