import { max } from 'd3-array';
import type { Improvement } from '../search/progress';
import type { Measure, RunId, RunResult } from './experiment';

export interface Hit {
  readonly run: RunId;
  /** The episode that reached the target, and the effort up to its end. */
  readonly episode: number;
  readonly x: number;
  readonly probability: number;
}

export interface TimeToTarget {
  /** Soonest first. */
  readonly hits: readonly Hit[];
  /** The runs that ended without reaching the target. */
  readonly misses: readonly RunResult[];
}

export function firstHit(run: RunResult, target: number): Improvement | undefined {
  return run.improvements.find(({ length }) => length <= target);
}

/**
 * The plot of Aiex, Resende and Ribeiro: the i-th smallest of N times has probability (i − ½)/N.
 * Misses stay in N, so a curve ends below 1 by the share that missed.
 */
export function timeToTarget(
  runs: readonly RunResult[],
  target: number,
  measure: Measure,
): TimeToTarget {
  const hits = runs
    .flatMap((run) => {
      const hit = firstHit(run, target);
      return hit ? [{ run, episode: hit.episode, x: hit[measure] }] : [];
    })
    .sort((a, b) => a.x - b.x)
    .map((hit, index) => ({ ...hit, probability: (index + 0.5) / runs.length }));
  return { hits, misses: runs.filter((run) => !firstHit(run, target)) };
}

/** The shortest length that every contender reached in at least half of its runs. */
export function commonTarget(runsByContender: readonly (readonly RunResult[])[]): number | null {
  const middle = (runs: readonly RunResult[]): number | undefined =>
    runs
      .map(({ length }) => length)
      .sort((a, b) => a - b)
      .at((runs.length - 1) >> 1);
  return max(runsByContender, middle) ?? null;
}
