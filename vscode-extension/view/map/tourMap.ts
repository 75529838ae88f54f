import type { Graph, RunStarted, Tours } from '../../src/protocol';
import { button, fill, html, section, svg } from '../dom';
import { count, digits, tabSeparated } from '../format';
import { copyButton } from '../host';
import { colourOf, dashesOf } from './inks';
import { Scene, type Route } from './scene';
import { Viewport } from './viewport';

/** One graph: the drawing, its key, and the stops in words. */
export class TourMap {
  readonly element: HTMLElement;
  private readonly scene: Scene;
  private readonly viewport: Viewport;
  private readonly captions = new Map<Route, HTMLElement>();
  private readonly skipped = html('span', 'key');
  private readonly order = html('div');
  private readonly itinerary = html(
    'details',
    '',
    html('summary', '', 'Stops in order'),
    this.order,
  );

  constructor(graph: Graph, tours: RunStarted['tours']) {
    this.scene = new Scene(graph, tours);
    this.viewport = new Viewport(this.scene);
    this.element = section(
      'map',
      graph.name,
      html('span', 'note', count(graph.nodes.length, 'node')),
    );
    const legend = html(
      'div',
      'legend',
      ...this.scene.routes.map((route) => this.keyOf(route)),
      html('span', 'key', html('i', 'start'), 'start'),
      this.skipped,
    );
    this.element.append(this.viewport.element, legend, this.itinerary);
    this.itinerary.addEventListener('toggle', () => this.listStops());
    this.update({});
  }

  get hasTours(): boolean {
    return this.scene.routes.some(({ stops }) => stops.length > 0);
  }

  update(tours: Tours): void {
    this.scene.update(tours);
    for (const [{ length, stops }, caption] of this.captions) {
      caption.textContent =
        length === undefined
          ? 'none found'
          : `length ${digits(length)}, ${count(stops.length, 'stop')}`;
    }
    this.skipped.hidden = this.scene.skipped.size === 0;
    fill(this.skipped, html('i', 'skipped'), `${this.scene.skipped.size} skipped`);
    this.itinerary.hidden = !this.hasTours;
    this.listStops();
    this.repaint();
  }

  repaint(): void {
    this.viewport.repaint();
  }

  private keyOf(route: Route): HTMLElement {
    const caption = html('span');
    this.captions.set(route, caption);
    const sample = svg(
      'svg',
      { width: 34, height: 10, class: 'sample' },
      svg('path', { d: 'M1 5H26', 'stroke-dasharray': dashesOf(route.number).join(' ') }),
      svg('path', { d: 'M33 5l-9 4l2-4l-2-4z', class: 'head' }),
    );
    sample.style.color = `var(${colourOf(route.number)})`;
    const toggle = () => {
      route.hidden = !route.hidden;
      key.ariaPressed = String(!route.hidden);
      this.repaint();
    };
    const key = button('key', toggle, sample, html('strong', '', route.name), caption);
    key.ariaPressed = 'true';
    key.title = 'Show or hide this tour';
    return key;
  }

  private listStops(): void {
    const routes = this.itinerary.open ? this.scene.routes : [];
    fill(
      this.order,
      ...routes.map(({ name, stops }) => {
        const names = stops.map((stop) => stop.name);
        return html(
          'div',
          'stops',
          html('strong', '', name),
          html('p', '', [...names, ...names.slice(0, 1)].join(' → ')),
          copyButton(() => tabSeparated(names.map((stop, index) => [stop, String(index + 1)]))),
        );
      }),
    );
  }
}
