import type { Culprit } from '../messages';
import type { ConflictLocation } from '../protocol';

const LONGEST_SOURCE = 400;

/** The statements of a conflict in the order of the text. A family's members share one. */
export function culprits(text: string, conflict: ConflictLocation[]): Culprit[] {
  const lines = text.split(/\r\n|\r|\n/);
  const byPlace = new Map<string, Culprit>();
  for (const { name, range } of conflict) {
    const { start, end } = range;
    const place = `${start.line}:${start.character}`;
    let culprit = byPlace.get(place);
    if (!culprit) {
      const upToEnd = [
        ...lines.slice(start.line, end.line),
        lines[end.line]?.slice(0, end.character),
      ];
      culprit = {
        names: [],
        line: start.line,
        source: shorten(upToEnd.join('\n').slice(start.character)),
      };
      byPlace.set(place, culprit);
    }
    culprit.names.push(name);
  }
  return [...byPlace.values()].sort((a, b) => a.line - b.line);
}

/** Keeps the end, which has the right-hand side. */
function shorten(source: string): string {
  const half = LONGEST_SOURCE / 2;
  return source.length > LONGEST_SOURCE
    ? `${source.slice(0, half)} … ${source.slice(-half)}`
    : source;
}

export interface Edit {
  range: ConflictLocation['range'];
  text: string;
}

/** Where the start of a line is after these edits, made in this order. */
export function lineAfter(line: number, edits: readonly Edit[]): number {
  return edits.reduce((at, { range: { start, end }, text }) => {
    if (end.line < at || (end.line === at && (start.line < at || end.character === 0))) {
      return at + text.split('\n').length - 1 - (end.line - start.line);
    }
    return Math.min(at, start.line);
  }, line);
}
