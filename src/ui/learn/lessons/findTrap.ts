import { TRICKY } from '../../../phylo/examples/lessonData';
import type { Climb } from '../../../worker/learn/starts';
import type { Job } from '../useEngine';

export const STARTS = 100;

export interface Trap {
  /** The first climb that ended above the minimum. */
  readonly climb: Climb;
  readonly minimum: number;
  /** How many of the starts reached the minimum. */
  readonly hits: number;
}

/** Both parts of the lesson on local optima are about this one. */
export const findTrap: Job<Trap> = async (engine) => {
  const minimum = (await engine.proveMinimum(TRICKY)).length;
  const climbs = await engine.climbFromRandomTrees(TRICKY, STARTS);
  const trapped = climbs.filter(({ to }) => to.length > minimum);
  if (trapped.length === 0) throw new Error('Every local search reached the shortest tree.');
  return { climb: trapped[0], minimum, hits: STARTS - trapped.length };
};
