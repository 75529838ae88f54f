import { scaleLinear } from 'd3-scale';
import type { Standing } from '../../src/protocol';
import { fill, html, oncePerFrame, section, svg } from '../dom';
import { curves, type Curves, type Step } from './history';

const HEIGHT = 104;
const TOP = 6;
const BOTTOM = HEIGHT - 22;
const RIGHT_MARGIN = 14;
const DIGIT_WIDTH = 6.8;
const TICK_SPACING = 90;

/** The best value and the bound over time, with the gap shaded between them. */
export class Plot {
  private readonly origin = html('span', 'note');
  private readonly picture = svg('svg', {
    height: HEIGHT,
    role: 'img',
    'aria-label': 'Best value and bound over time',
  });
  readonly element = section(
    'plot',
    'Progress',
    this.origin,
    html('span', 'key', html('i', 'best'), 'best value'),
    html('span', 'key', html('i', 'bound'), 'bound'),
  );

  private readonly standings: Standing[] = [];
  private end = 0.001;
  private readonly redraw = oncePerFrame(() => this.draw());

  constructor() {
    this.element.hidden = true;
    this.element.append(this.picture);
    new ResizeObserver(this.redraw).observe(this.element);
  }

  add({ seconds, objective, bound }: Standing): void {
    this.standings.push({
      seconds: Math.max(seconds, this.standings.at(-1)?.seconds ?? 0),
      objective,
      bound,
    });
    this.extendTo(seconds);
  }

  /** Ends the curves at the result, whatever time a clock had extended them to. */
  finish(result: Standing): void {
    if (this.standings.length > 0) {
      this.end = Math.max(0.001, this.standings.at(-1)?.seconds ?? 0);
      this.add(result);
    }
  }

  extendTo(seconds: number): void {
    this.end = Math.max(this.end, seconds);
    this.redraw();
  }

  private draw(): void {
    const shown = curves(this.standings, this.end);
    this.element.hidden = !shown;
    if (shown) {
      this.origin.textContent = shown.origin === 0n ? '' : `counted from ${String(shown.origin)}`;
      this.drawCurves(shown, this.element.clientWidth - RIGHT_MARGIN);
    }
  }

  private drawCurves({ best, bound, range }: Curves, right: number): void {
    const y = scaleLinear(range, [BOTTOM, TOP]);
    const whole = [...best, ...bound].every(([, value]) => Number.isInteger(value));
    const levels = y.ticks(3).filter((level) => !whole || Number.isInteger(level));
    const label = y.tickFormat(3, Math.max(...range.map(Math.abs)) < 1e11 ? '~f' : '.3~e');
    const left = 12 + DIGIT_WIDTH * Math.max(...levels.map((level) => label(level).length));
    const x = scaleLinear([0, this.end], [left, right]);
    const height = (value: number) => Math.min(BOTTOM, Math.max(TOP, y(value)));
    const corners = (steps: Step[], from = 0) =>
      steps.flatMap(([seconds, value], index) =>
        [seconds, steps[index + 1]?.[0] ?? this.end].map(
          (time) => `${x(Math.max(from, time))},${height(value)}`,
        ),
      );
    const bothKnown = Math.max(best[0]?.[0] ?? this.end, bound[0]?.[0] ?? this.end);
    const gap = [...corners(best, bothKnown), ...corners(bound, bothKnown).reverse()];
    const curve = (name: string, steps: Step[]) => {
      const last = steps.at(-1);
      return svg(
        'g',
        { class: name },
        svg('polyline', { points: corners(steps).join(' ') }),
        last && svg('circle', { cx: right, cy: height(last[1]), r: 3 }),
      );
    };
    const [unit, perSecond] = this.end < 1 ? ['ms', 1000] : ['s', 1];
    fill(
      this.picture,
      ...levels.flatMap((level) => [
        svg('line', { x1: left, x2: right, y1: y(level), y2: y(level) }),
        svg('text', { class: 'level', x: left - 8, y: y(level) + 4 }, label(level)),
      ]),
      ...x
        .ticks(Math.max(2, (right - left) / TICK_SPACING))
        .map((time) =>
          svg(
            'text',
            { x: x(time), y: HEIGHT - 4 },
            `${Number((time * perSecond).toPrecision(6))} ${unit}`,
          ),
        ),
      svg('polygon', { points: gap.join(' ') }),
      curve('bound', bound),
      curve('best', best),
    );
  }
}
