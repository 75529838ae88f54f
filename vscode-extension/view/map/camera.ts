export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A magnification `k` about the corner, then a shift. */
export interface Zoom extends Point {
  k: number;
}

/** The extent of a layout, whose top left corner is at (0, 0). */
export function extentOf(points: Point[]): Size {
  return {
    width: points.reduce((most, { x }) => Math.max(most, x), 0),
    height: points.reduce((most, { y }) => Math.max(most, y), 0),
  };
}

/** Takes a layout to the screen. Without zoom, all of it is centred inside the margin. */
export class Camera {
  private readonly scale: number;
  private readonly corner: Point;

  constructor(
    extent: Size,
    readonly screen: Size,
    margin: Point,
    zoom: Zoom,
  ) {
    const tightest = Math.max(
      extent.width / Math.max(1, screen.width - 2 * margin.x),
      extent.height / Math.max(1, screen.height - 2 * margin.y),
    );
    const fit = tightest > 0 ? 1 / tightest : 1;
    this.scale = fit * zoom.k;
    this.corner = {
      x: zoom.x + (zoom.k * (screen.width - fit * extent.width)) / 2,
      y: zoom.y + (zoom.k * (screen.height - fit * extent.height)) / 2,
    };
  }

  toScreen({ x, y }: Point): Point {
    return { x: this.corner.x + this.scale * x, y: this.corner.y + this.scale * y };
  }

  toLayout({ x, y }: Point): Point {
    return { x: (x - this.corner.x) / this.scale, y: (y - this.corner.y) / this.scale };
  }

  /** Whether the box of these two points of the screen meets it. */
  sees(a: Point, b = a): boolean {
    const { width, height } = this.screen;
    return (
      Math.max(a.x, b.x) >= 0 &&
      Math.min(a.x, b.x) <= width &&
      Math.max(a.y, b.y) >= 0 &&
      Math.min(a.y, b.y) <= height
    );
  }
}

export type Leg = readonly [from: Point, to: Point];

export function lengthOf([from, to]: Leg): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function along([from, to]: Leg, fraction: number): Point {
  return { x: from.x + fraction * (to.x - from.x), y: from.y + fraction * (to.y - from.y) };
}
