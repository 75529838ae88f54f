import type { Trial } from '../src/protocol';
import { bar, fill, html, section } from './dom';
import { count, digits, duration, magnitude } from './format';
import { icon } from './icons';
import { fastest, isSettled, STATUS_NAMES } from './verdict';

/** The strategies side by side: how long each took, and how large it made the numbers. */
export class Comparison {
  readonly element = html('div', 'comparison');
  readonly trials: Trial[] = [];

  add(trial: Trial): void {
    this.trials.push(trial);
    fill(this.element, this.times(), this.coefficients());
  }

  private times(): HTMLElement {
    const longest = Math.max(...this.trials.map(({ seconds }) => seconds), 1e-9);
    const winner = fastest(this.trials);
    const rows = this.trials.map((trial) => {
      const { strategy, status, objective, seconds, reason } = trial;
      const look = trial === winner ? 'winner' : isSettled(trial) ? '' : 'unfinished';
      const detail = [
        STATUS_NAMES[status] + (objective === undefined ? '' : ` at ${digits(objective)}`),
        ...(reason && !isSettled(trial) ? [reason] : []),
      ];
      const note = [icon(status), html('span', '', detail.join(' · '))];
      return row(strategy, bar(look, seconds / longest), duration(seconds), note);
    });
    return chart('Time', 'shorter is better', rows);
  }

  private coefficients(): HTMLElement | undefined {
    const shaped = this.trials.flatMap(({ strategy, rows, largestCoefficient: largest }) =>
      largest === undefined
        ? []
        : [{ strategy, rows, largest, size: Math.max(0, magnitude(largest)) }],
    );
    const widest = Math.max(...shaped.map(({ size }) => size), 1);
    const rows = shaped.map(({ strategy, rows = 0, largest, size }) =>
      row(strategy, bar('size', size / widest), digits(largest), [`in ${count(rows, 'row')}`]),
    );
    return rows.length > 0 ? chart('Largest coefficient', 'logarithmic', rows) : undefined;
  }
}

function chart(title: string, note: string, rows: HTMLElement[]): HTMLElement {
  const element = section('', title, html('span', 'note', note));
  element.append(html('div', 'trials', ...rows));
  return element;
}

function row(strategy: string, length: HTMLElement, value: string, note: (Node | string)[]) {
  return html(
    'div',
    'trial',
    html('strong', '', strategy),
    html('span', 'track', length),
    html('span', 'value', value),
    html('span', 'note', ...note),
  );
}
