import type { Failure } from '../src/messages';
import type { Solved, Status, Trial } from '../src/protocol';

export const STATUS_NAMES: Record<Status, string> = {
  optimal: 'Optimal',
  feasible: 'Feasible',
  infeasible: 'Infeasible',
  unbounded: 'Unbounded',
  unknown: 'Undecided',
};

export const FAILURE_NAMES: Record<Failure['cause'], string> = {
  input: 'Cannot run this yet',
  solver: 'The solver cannot run',
  server: 'The run was cut short',
};

/** What is claimed, and what the claim rests on. */
export function grounds({ status, exact, objective }: Solved): string {
  const proved = exact ? 'Proved in exact arithmetic' : 'Proved in floating point';
  switch (status) {
    case 'optimal':
      return exact ? proved : `${proved}, solution checked exactly`;
    case 'feasible':
      return `Solution checked exactly${objective === undefined ? '' : ', not proved best'}`;
    case 'infeasible':
    case 'unbounded':
      return proved;
    case 'unknown':
      return 'No solution found, and none ruled out';
  }
}

/** Whether a strategy answered the question, so that its time is that of the whole job. */
export function isSettled({ status, objective }: Trial): boolean {
  return status === 'feasible' ? objective === undefined : status !== 'unknown';
}

export function fastest(trials: Trial[]): Trial | undefined {
  return trials.filter(isSettled).sort((a, b) => a.seconds - b.seconds)[0];
}
