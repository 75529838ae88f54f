import type { Leg, Point, Size } from './camera';

export const LABEL_HEIGHT = 13;

const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
] as const;

/** About its centre. */
interface Box extends Point, Size {}

/** Finds each name a place beside its node, clear of nodes and names and, if it can, of legs. */
export class Labels {
  private readonly taken: Box[];

  constructor(
    private readonly screen: Size,
    nodes: Point[],
    radius: number,
    private readonly legs: Leg[],
  ) {
    this.taken = nodes.map(({ x, y }) => ({ x, y, width: 2 * radius, height: 2 * radius }));
  }

  /** The centre of the name; nothing where there is no room. */
  place(node: Point, radius: number, width: number): Point | undefined {
    let best: Box | undefined;
    let fewest = Infinity;
    for (const [across, down] of SIDES) {
      const gap = radius + (across !== 0 && down !== 0 ? 1 : 4);
      const box = {
        x: node.x + across * (gap + width / 2),
        y: node.y + down * (gap + LABEL_HEIGHT / 2),
        width,
        height: LABEL_HEIGHT,
      };
      if (fewest > 0 && this.isFree(box)) {
        const crossings = this.legs.filter((leg) => crosses(leg, box)).length;
        [best, fewest] = crossings < fewest ? [box, crossings] : [best, fewest];
      }
    }
    if (best) {
      this.taken.push(best);
    }
    return best;
  }

  private isFree(box: Box): boolean {
    const inside =
      Math.min(box.x, this.screen.width - box.x) > box.width / 2 &&
      Math.min(box.y, this.screen.height - box.y) > box.height / 2;
    return inside && !this.taken.some((other) => overlap(box, other));
  }
}

function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

/** They meet unless an axis or the leg's own line parts them. */
function crosses([from, to]: Leg, box: Box): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const around = {
    x: from.x + dx / 2,
    y: from.y + dy / 2,
    width: Math.abs(dx),
    height: Math.abs(dy),
  };
  const fromLine = Math.abs(dx * (box.y - from.y) - dy * (box.x - from.x));
  return (
    overlap(around, box) && 2 * fromLine < around.width * box.height + around.height * box.width
  );
}
