import type { Exact, Graph, Tours } from '../../src/protocol';
import type { Point } from './camera';

export interface Place extends Point {
  index: number;
  name: string;
}

export interface Route {
  name: string;
  /** Among all the model's tours; it picks the colour and dashes, as in `dio solve --svg`. */
  number: number;
  stops: Place[];
  length?: Exact;
  hidden: boolean;
}

/** One graph and the tours over it. */
export class Scene {
  readonly places: Place[];
  readonly routes: Route[];
  skipped = new Set<Place>();

  constructor(graph: Graph, tours: { name: string; graph: string }[]) {
    this.places = graph.nodes.map((name, index) => ({
      index,
      name,
      x: graph.x[index] ?? 0,
      y: graph.y[index] ?? 0,
    }));
    this.routes = tours.flatMap(({ name, graph: over }, number) =>
      over === graph.name ? [{ name, number, stops: [], hidden: false }] : [],
    );
  }

  update(tours: Tours): void {
    const byName = new Map(Object.entries(tours));
    for (const route of this.routes) {
      const tour = byName.get(route.name);
      route.stops = tour?.nodes.flatMap((node) => this.places[node - 1] ?? []) ?? [];
      route.length = tour?.length;
    }
    const visited = new Set(this.routes.flatMap(({ stops }) => stops));
    // Until there is a tour, no node counts as skipped.
    this.skipped = new Set(
      visited.size > 0 ? this.places.filter((each) => !visited.has(each)) : [],
    );
  }

  /** What the tours do at this node, in words. */
  describe(place: Place): string[] {
    return this.skipped.has(place)
      ? ['skipped']
      : this.routes.flatMap(({ name, stops }) => {
          const position = stops.indexOf(place) + 1;
          return position > 0 ? [`${name}: stop ${position} of ${stops.length}`] : [];
        });
  }
}
