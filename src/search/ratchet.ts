import type { Job, Report, Solution } from './episode';
import type { Start } from './start';
import { T } from './tuning';

/** One independent start of `ratchet`: a constructed tree, improved until it stops improving. */
export function* ratchet(start: Start): Generator<Report> {
  for (const { report, best, isLast } of improve(start, start.construction(), T.rounds)) {
    yield isLast ? { ...report, reached: best?.length } : report;
  }
}

export interface Improving {
  readonly report: Report;
  /** The shortest tree so far; null if the first job gave no tree. */
  readonly best: Solution | null;
  readonly isLast: boolean;
}

/**
 * Does a job, then ratchets its tree until `patience` rounds for each sector have found nothing
 * shorter. It goes on from a round's tree if that is at most one step longer than the best.
 */
export function* improve(start: Start, first: Job, patience: number): Generator<Improving> {
  const opening = start.perform(first);
  yield { report: opening, best: opening.result, isLast: !opening.result };
  if (!opening.result) return;

  const rounds = Math.ceil(patience * Math.max(1, start.taxonCount / T.sector));
  let best = opening.result;
  let current = best;
  for (let left = rounds; left > 0;) {
    const report = start.perform(start.round(current));
    const result = report.result ?? current;
    const accepted = result.length <= best.length + T.up * start.step;
    left = result.length < best.length ? rounds : left - 1;
    if (result.length <= best.length) best = result;
    if (accepted) current = result;
    yield { report: { ...report, accepted }, best, isLast: left === 0 };
  }
}
