import type { Action, ViewRequest } from '../src/messages';
import { button, fill } from './dom';
import { icon } from './icons';

const CONFIRMATION_MS = 1500;

const editor = acquireVsCodeApi();

export function ask(request: ViewRequest): void {
  editor.postMessage(request);
}

export function actionButton(action: Action, className: string, ...label: (Node | string)[]) {
  return button(className, () => ask({ kind: 'act', action }), ...label);
}

export function copyButton(text: () => string): HTMLElement {
  const rest = () => fill(element, icon('copy'), 'Copy');
  const element = button('quiet', () => {
    ask({ kind: 'copy', text: text() });
    fill(element, icon('feasible'), 'Copied');
    setTimeout(rest, CONFIRMATION_MS);
  });
  rest();
  return element;
}
