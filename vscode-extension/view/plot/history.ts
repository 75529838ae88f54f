import type { Exact, Standing } from '../../src/protocol';
import { digits } from '../format';

/** Past this size an axis cannot tell close values apart, and counts from an origin instead. */
const LARGEST_PLAIN = 1e10;
/** The first values are often far out, and would flatten the rest. */
const IGNORED_START = 0.05;
const QUICK_SECONDS = 2;

export type Step = readonly [seconds: number, value: number];

export interface Curves {
  best: Step[];
  bound: Step[];
  /** Values are counted from it. */
  origin: bigint;
  range: [low: number, high: number];
}

/** The best value and the bound as steps in time; nothing if there is no story to tell. */
export function curves(standings: Standing[], end: number): Curves | undefined {
  const last = standings.findLast((each) => (each.objective ?? each.bound) !== undefined);
  const anchor = last?.objective ?? last?.bound;
  if (anchor === undefined) {
    return undefined;
  }
  const origin = Math.abs(Number(anchor)) < LARGEST_PLAIN ? 0n : wholePart(anchor);
  const stepsOf = (key: 'objective' | 'bound') =>
    standings
      .flatMap(({ seconds, [key]: value }): Step[] =>
        value === undefined ? [] : [[seconds, offset(value, origin)]],
      )
      .filter(([, value], index, all) => Number.isFinite(value) && value !== all[index - 1]?.[1]);
  const [best, bound] = [stepsOf('objective'), stepsOf('bound')];
  const known = end - Math.min(best[0]?.[0] ?? end, bound[0]?.[0] ?? end);
  if (known < QUICK_SECONDS && new Set([...best, ...bound].map(([, value]) => value)).size < 2) {
    return undefined;
  }
  const lasting = [best, bound].flatMap((steps) =>
    steps.filter((_, index) => (steps[index + 1]?.[0] ?? Infinity) > IGNORED_START * end),
  );
  const low = lasting.reduce((least, [, value]) => Math.min(least, value), Infinity);
  const high = lasting.reduce((most, [, value]) => Math.max(most, value), -Infinity);
  const margin = (high - low) / 12 || 1;
  return { best, bound, origin, range: [low - margin, high + margin] };
}

function wholePart(value: Exact): bigint {
  return BigInt(digits(value).replace(/\..*/, ''));
}

function offset(value: Exact, origin: bigint): number {
  const fraction = Number(digits(value).replace(/\d+/, '0'));
  return Number(wholePart(value) - origin) + fraction;
}
