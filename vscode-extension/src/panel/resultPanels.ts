import { ViewColumn, type Uri } from 'vscode';
import type { Run } from '../runs/run';
import { ResultPanel } from './resultPanel';

/** One result tab for each document, beside the text. */
export class ResultPanels {
  private readonly byModel = new Map<string, ResultPanel>();

  constructor(private readonly extension: Uri) {}

  /** The document whose result has the focus. */
  activeModel(): Uri | undefined {
    return [...this.byModel.values()].find((panel) => panel.tab.active)?.model;
  }

  has(model: Uri): boolean {
    return this.byModel.has(model.toString());
  }

  show(run: Run): void {
    const key = run.document.uri.toString();
    let panel = this.byModel.get(key);
    if (!panel) {
      panel = new ResultPanel(run, this.extension, ViewColumn.Beside);
      panel.tab.onDidDispose(() => this.byModel.delete(key));
      this.byModel.set(key, panel);
    }
    panel.show(run);
  }
}
