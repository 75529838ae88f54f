import { along, lengthOf, type Camera, type Leg, type Point } from './camera';
import { colourOf, dashesOf } from './inks';
import { Labels } from './labels';
import type { Place, Route, Scene } from './scene';

export const MOST_LABELS = 150;
const LONGEST_NAME = 24;
const START_RADIUS = 8;
const MOST_ARROWS = 40;
const ARROW_SPACING = 70;
/** Lines this thin take a much faster path through a canvas, and many legs read better so. */
const MOST_THICK_LEGS = 1500;
const LEGS_PER_STROKE = 64;
/** A dot this small would be lost in its own line. */
const SMALLEST_RADIUS = 0.6;

/** Paints one frame of a scene. Marks grow finer as the nodes in sight grow many. */
export class Painter {
  private readonly inSight: Place[];
  private readonly radius: number;

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly theme: CSSStyleDeclaration,
    private readonly camera: Camera,
    private readonly scene: Scene,
  ) {
    const { width, height } = camera.screen;
    this.inSight = scene.places.filter((place) => camera.sees(camera.toScreen(place)));
    const spacing = Math.sqrt((width * height) / Math.max(1, this.inSight.length));
    this.radius = Math.max(SMALLEST_RADIUS, Math.min(4.5, spacing / 14));
  }

  paint(): void {
    const { pen, scene } = this;
    pen.lineJoin = 'round';
    const routes = scene.routes.filter(({ hidden }) => !hidden);
    const drawn = routes.map((route) => ({ route, legs: this.legsOf(route) }));
    const onRoute = new Set(routes.flatMap(({ stops }) => stops));
    const idle = this.inSight.filter((place) => !onRoute.has(place));
    this.dots(idle, this.radius, '--skipped');
    if (this.radius >= 2) {
      this.dots(
        idle.filter((place) => scene.skipped.has(place)),
        this.radius - 1.3,
        '--paper',
      );
    }
    drawn.forEach(({ route, legs }) => this.lines(route, legs));
    for (const { route, legs } of drawn) {
      if (this.radius > SMALLEST_RADIUS) {
        this.dots(route.stops, this.radius, colourOf(route.number));
      }
      this.arrows(route, legs);
    }
    this.start();
    if (this.inSight.length <= MOST_LABELS) {
      this.names(drawn.flatMap(({ legs }) => legs));
    }
  }

  private ink(name: string): string {
    return this.theme.getPropertyValue(name);
  }

  private legsOf({ stops }: Route): Leg[] {
    const points = stops.map((stop) => this.camera.toScreen(stop));
    return points
      .map((from, index): Leg => [from, points[(index + 1) % points.length] ?? from])
      .filter(([from, to]) => this.camera.sees(from, to));
  }

  private lines({ number }: Route, legs: Leg[]): void {
    const { pen } = this;
    const many = legs.length > MOST_THICK_LEGS;
    pen.strokeStyle = this.ink(colourOf(number));
    pen.lineWidth = many ? 1 / devicePixelRatio : Math.max(1, Math.min(2, 0.6 * this.radius));
    pen.lineCap = many ? 'butt' : 'round';
    pen.setLineDash(many ? [] : dashesOf(number));
    for (let first = 0; first < legs.length; first += LEGS_PER_STROKE) {
      pen.beginPath();
      for (const [from, to] of legs.slice(first, first + LEGS_PER_STROKE)) {
        pen.moveTo(from.x, from.y);
        pen.lineTo(to.x, to.y);
      }
      pen.stroke();
    }
    pen.setLineDash([]);
  }

  private dots(places: Place[], radius: number, colour: string): void {
    const { pen, camera } = this;
    pen.fillStyle = this.ink(colour);
    for (const point of places.map((place) => camera.toScreen(place))) {
      if (!camera.sees(point)) {
        continue;
      }
      if (this.radius < 1.2) {
        pen.fillRect(point.x - radius, point.y - radius, 2 * radius, 2 * radius);
      } else {
        pen.beginPath();
        pen.arc(point.x, point.y, radius, 0, 2 * Math.PI);
        pen.fill();
      }
    }
  }

  /** On the longest legs that are well apart. */
  private arrows({ number, stops }: Route, legs: Leg[]): void {
    const { pen } = this;
    const size = Math.max(3, 1.25 * this.radius);
    const long = legs.filter((leg) => lengthOf(leg) > 3 * size + 2 * this.radius);
    const placed: Point[] = [];
    pen.fillStyle = this.ink(colourOf(number));
    for (const leg of long.sort((a, b) => lengthOf(b) - lengthOf(a))) {
      // There and back on one line: each arrow keeps to its own end.
      const at = along(leg, stops.length === 2 ? 0.25 : 0.5);
      if (
        placed.length < MOST_ARROWS &&
        placed.every((other) => lengthOf([other, at]) > ARROW_SPACING)
      ) {
        placed.push(at);
        const [from, to] = leg;
        const outline = [
          [1, 0],
          [-1, 0.8],
          [-0.5, 0],
          [-1, -0.8],
        ] as const;
        this.shape(at, size, Math.atan2(to.y - from.y, to.x - from.x), outline);
        pen.fill();
      }
    }
  }

  private start(): void {
    const { pen } = this;
    const [first] = this.scene.places;
    if (first) {
      this.shape(this.camera.toScreen(first), START_RADIUS, 0, [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ]);
      pen.strokeStyle = this.ink('--paper');
      pen.fillStyle = this.ink('--ink');
      pen.lineWidth = 3;
      pen.stroke();
      pen.fill();
    }
  }

  private shape(
    at: Point,
    size: number,
    angle: number,
    outline: readonly (readonly [number, number])[],
  ) {
    const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
    this.pen.beginPath();
    outline.forEach(([x, y]) =>
      this.pen.lineTo(at.x + x * cos - y * sin, at.y + x * sin + y * cos),
    );
    this.pen.closePath();
  }

  private names(legs: Leg[]): void {
    const { pen, camera } = this;
    const nodes = this.inSight.map((place) => camera.toScreen(place));
    const labels = new Labels(camera.screen, nodes, this.radius, legs);
    pen.textAlign = 'center';
    pen.textBaseline = 'middle';
    pen.strokeStyle = this.ink('--paper');
    pen.lineWidth = 3;
    for (const place of this.inSight) {
      const isStart = place.index === 0;
      const letters = Array.from(place.name);
      const text =
        letters.length > LONGEST_NAME
          ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…`
          : place.name;
      pen.font = `${isStart ? 700 : 400} 11px ${this.theme.fontFamily}`;
      pen.fillStyle = this.ink(this.scene.skipped.has(place) ? '--skipped' : '--ink');
      const radius = isStart ? START_RADIUS : this.radius;
      const at = labels.place(camera.toScreen(place), radius, pen.measureText(text).width);
      if (at) {
        pen.strokeText(text, at.x, at.y);
        pen.fillText(text, at.x, at.y);
      }
    }
  }
}
