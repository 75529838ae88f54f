import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { button, fill, html, named, oncePerFrame } from '../dom';
import { icon } from '../icons';
import { Camera, extentOf, lengthOf, type Point, type Size } from './camera';
import { MOST_LABELS, Painter } from './painter';
import type { Scene } from './scene';

const DEEPEST_ZOOM = 500;
const ZOOM_STEP = 1.6;
const PAN_STEP = 60;
const REACH = 14;

/** A scene on a canvas, with zoom and pan by pointer, buttons and keys. */
export class Viewport {
  private readonly canvas = html('canvas');
  private readonly tip = html('div', 'tip');
  readonly element = html('div', 'viewport', this.canvas, this.tip);
  readonly repaint = oncePerFrame(() => this.paint());

  private readonly extent: Size;
  private readonly surface = select<HTMLCanvasElement, unknown>(this.canvas);
  private readonly zooming = zoom<HTMLCanvasElement, unknown>().scaleExtent([1, DEEPEST_ZOOM]);

  constructor(private readonly scene: Scene) {
    this.extent = extentOf(scene.places);
    const { width, height } = this.extent;
    this.element.style.aspectRatio = String((width + 0.1) / (height + 0.1));
    this.canvas.tabIndex = 0;
    this.canvas.role = 'img';
    this.canvas.ariaLabel = 'The tours. Zoom with plus and minus, and pan with the arrows.';
    this.tip.hidden = true;
    this.surface.call(this.zooming.on('zoom', this.repaint));
    this.addControls();
    this.canvas.addEventListener('mousemove', (event) => {
      const [x, y] = pointer(event);
      this.point({ x, y });
    });
    this.canvas.addEventListener('mouseleave', () => (this.tip.hidden = true));
    new ResizeObserver(() => {
      const { clientWidth, clientHeight } = this.canvas;
      this.zooming.translateExtent([
        [0, 0],
        [clientWidth, clientHeight],
      ]);
      this.zooming.translateBy(this.surface, 0, 0);
    }).observe(this.canvas);
  }

  private addControls(): void {
    const scale = (factor: number) => () => this.zooming.scaleBy(this.surface, factor);
    const fit = () => this.zooming.transform(this.surface, zoomIdentity);
    const pan = (across: number, down: number) => () => {
      const step = PAN_STEP / zoomTransform(this.canvas).k;
      this.zooming.translateBy(this.surface, across * step, down * step);
    };
    const byKey = new Map([
      ['+', scale(ZOOM_STEP)],
      ['=', scale(ZOOM_STEP)],
      ['-', scale(1 / ZOOM_STEP)],
      ['0', fit],
      ['ArrowLeft', pan(1, 0)],
      ['ArrowRight', pan(-1, 0)],
      ['ArrowUp', pan(0, 1)],
      ['ArrowDown', pan(0, -1)],
    ]);
    this.canvas.addEventListener('keydown', (event) => {
      const move = byKey.get(event.key);
      if (move && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        move();
      }
    });
    this.element.append(
      html(
        'div',
        'controls',
        named('Zoom in', button('quiet', scale(ZOOM_STEP), icon('zoomIn'))),
        named('Zoom out', button('quiet', scale(1 / ZOOM_STEP), icon('zoomOut'))),
        named('Show all', button('quiet', fit, icon('fit'))),
      ),
    );
  }

  private camera(): Camera {
    const screen = { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
    const hasNames = this.scene.places.length <= MOST_LABELS;
    const margin = hasNames ? { x: Math.min(64, screen.width / 8), y: 30 } : { x: 18, y: 18 };
    return new Camera(this.extent, screen, margin, zoomTransform(this.canvas));
  }

  private paint(): void {
    const camera = this.camera();
    this.tip.hidden = true;
    this.canvas.width = camera.screen.width * devicePixelRatio;
    this.canvas.height = camera.screen.height * devicePixelRatio;
    const pen = this.canvas.getContext('2d');
    if (pen) {
      pen.scale(devicePixelRatio, devicePixelRatio);
      new Painter(pen, getComputedStyle(this.canvas), camera, this.scene).paint();
    }
  }

  private point(at: Point): void {
    const camera = this.camera();
    const target = camera.toLayout(at);
    const nearest = this.scene.places.reduce((best, place) =>
      lengthOf([place, target]) < lengthOf([best, target]) ? place : best,
    );
    const { x, y } = camera.toScreen(nearest);
    this.tip.hidden = lengthOf([at, { x, y }]) > REACH;
    const facts = this.scene.describe(nearest).map((fact) => html('div', 'note', fact));
    fill(this.tip, html('strong', '', nearest.name), ...facts);
    const { offsetWidth, offsetHeight } = this.tip;
    const left = Math.max(4, Math.min(camera.screen.width - offsetWidth - 4, x - offsetWidth / 2));
    const top = y > offsetHeight + REACH ? y - offsetHeight - 10 : y + REACH;
    this.tip.style.translate = `${left}px ${top}px`;
  }
}
