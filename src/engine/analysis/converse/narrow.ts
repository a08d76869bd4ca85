import { range, sum } from 'd3-array';
import type { Analysis } from '../../phylo/matrix/analysis';
import { deriveSeed } from '../../phylo/random';
import type { Topology } from '../../phylo/tree/topology';
import type { Tree } from '../../phylo/tree/tree';
import type { Solution } from '../../search/episode';
import { spread, type JobControl } from '../spread';
import { CladeBounds } from './bounds';
import { Clades } from './clades';
import type { Searched } from './hits';
import { CONVERSE_TRIALS, type Exploration } from './search';
import { WholeTreeTrials } from './wholeTree';

/** How hard to look for trees that lack clades. */
export interface Effort {
  /** How many converse searches in a row must fail to lower a clade's bound of so many steps. */
  failures(steps: number): number;
  /**
   * How many trials on the whole tree must pass without a clade falling, given how many unlike
   * trees are known within a step of the shortest.
   */
  patience(islands: number): number;
  /** The trials also go on for this share of those that would leave no doubt. None by default. */
  readonly confirmation?: number;
  /** The replicates that found the known trees, which count towards that in a large tree. */
  readonly searched?: Searched;
}

export const NO_SEARCH: Effort = { failures: () => 0, patience: () => 0 };

export interface BoundsQuestion {
  /** The tree whose clades are in question. */
  readonly tree: Tree;
  /** At least one tree that the analysis allows. */
  readonly known: readonly Topology[];
  readonly effort: Effort;
  readonly seed: number;
  /** Give up on meeting a tree that scores less than this, since the question is then another. */
  readonly unlessBelow?: number;
  /** Called at the outset and after each wave, with bounds that are later changed in place. */
  readonly onBounds?: (bounds: CladeBounds) => void;
}

export interface Narrowed {
  readonly bounds: CladeBounds;
  /** False if the trials ran out while clades still fell, or before enough searches had agreed. */
  readonly isSteady: boolean;
}

/** A wave's jobs run side by side, and have this many times `trialsPerJob` between them. */
const WAVE_SHARES = 6;
/** The trials of a job: enough to be worth sending, and few enough for a quick Stop. */
function trialsPerJob(taxonCount: number): number {
  return Math.max(2 * CONVERSE_TRIALS, Math.min(60, Math.round(9000 / taxonCount)));
}
/** While clades go on falling, the trials may last this many times the patience. */
const MOST_PATIENCES = 6;

/**
 * Seeks, for each clade, the best tree that lacks it. It works in waves, each knowing all that the
 * last found, so the answer does not depend on the number of workers.
 */
export async function narrowBounds(
  analysis: Analysis,
  { tree, known, effort, seed, unlessBelow = -Infinity, onBounds }: BoundsQuestion,
  { pool, signal, onProgress }: JobControl,
): Promise<Narrowed> {
  const surveyed = await pool.use((jobs) => jobs.survey(analysis, tree, known), signal);
  const bounds = new CladeBounds(new Clades(tree), surveyed.bounds);
  const { step, islands } = surveyed;
  const whole = new WholeTreeTrials(bounds, tree.taxonCount, step, islands, effort.searched);
  const clades = range(bounds.without.length);
  const failed = clades.map(() => 0);
  const stepsOf = (clade: number): number => (bounds.bound(clade) - bounds.score) / step;
  const size = trialsPerJob(tree.taxonCount);
  // Counts converse trials too.
  let done = 0;

  for (let wave = 0; ; wave++) {
    onBounds?.(bounds);
    // A clade that no move breaks is enforced.
    const standing = clades.filter((clade) => stepsOf(clade) > 0 && stepsOf(clade) < Infinity);
    const due = (clade: number): number => effort.failures(stepsOf(clade)) - failed[clade];
    const { trialsLeft, isSteady, isInDoubt } = outlook(effort, whole, standing.length > 0);
    const searchesLeft = sum(standing, (clade) => Math.max(0, due(clade)));
    if (trialsLeft + searchesLeft === 0 || bounds.score < unlessBelow) return { bounds, isSteady };

    const shares = trialsLeft === 0 ? 0 : WAVE_SHARES - (searchesLeft > 0 ? 2 : 1);
    const wholeJobs = shares > 0 ? whole.jobs(shares, size, isInDoubt) : [];
    const perJob = Math.floor(size / CONVERSE_TRIALS);
    const targets = nextTargets(standing, due, (WAVE_SHARES - shares) * perJob);
    // Once no search is due, one job still goes round the weakest clades.
    if (targets.length === 0) {
      const weak = standing.filter((clade) => stepsOf(clade) < 1.5);
      targets.push(...weak.sort((a, b) => failed[a] - failed[b]).slice(0, perJob));
    }
    const converse = range(0, targets.length, perJob).map((first): Exploration => ({
      kind: 'converse',
      clades: targets.slice(first, first + perJob),
    }));

    const explorations = [...wholeJobs, ...converse];
    const share = searchesLeft > 0 ? 1 : WAVE_SHARES / (WAVE_SHARES - 1);
    const total = done + Math.ceil(share * trialsLeft) + searchesLeft * CONVERSE_TRIALS;
    const sofar = { bounds: bounds.data, population: whole.population };
    const results = await spread({ pool, signal }, explorations.length, async (jobs, number) => {
      const one = explorations[number];
      const found = await jobs.explore(analysis, tree, sofar, one, deriveSeed(seed, wave, number));
      done += one.kind === 'converse' ? one.clades.length * CONVERSE_TRIALS : one.trials;
      onProgress?.(Math.min(done, total), total);
      return found;
    });

    for (const result of results) bounds.merge(result.bounds);
    wholeJobs.forEach((job, number) => whole.record(job, results[number]));
    for (const clade of targets) failed[clade]++;
    for (const clade of standing) {
      if (bounds.bound(clade) === sofar.bounds.without[clade]?.score) continue;
      failed[clade] = 0;
      if (bounds.hasFallen(clade)) whole.lastFall = whole.count;
    }
  }
}

interface Outlook {
  /** On the whole tree. */
  readonly trialsLeft: number;
  readonly isSteady: boolean;
  /** Some of the trials left are for confirmation. */
  readonly isInDoubt: boolean;
}

function outlook(effort: Effort, whole: WholeTreeTrials, anyStands: boolean): Outlook {
  const { count, lastFall } = whole;
  // With no clade left to fall, the trials can still find trees for the list.
  if (!anyStands)
    return {
      trialsLeft: Math.max(0, effort.patience(1) - count),
      isSteady: true,
      isInDoubt: false,
    };
  const { confirmation = 0 } = effort;
  const patience = effort.patience(whole.islands);
  const confirmedAt = confirmation * whole.confirmedAt;
  const most = confirmation * whole.mostConfirming;
  const confirming = Math.min(confirmedAt, most);
  // After a late fall it goes on for as long again.
  const quietAt = lastFall + Math.max(patience, lastFall);
  const waiting = Math.min(quietAt, Math.max(most, MOST_PATIENCES * patience));
  return {
    trialsLeft: Math.max(0, Math.max(confirming, waiting) - count),
    isSteady: count >= Math.max(confirmedAt, lastFall + patience),
    isInDoubt: confirming > count,
  };
}

/** Up to `most` clades to search against, those due most first. One may be listed several times. */
function nextTargets(
  clades: readonly number[],
  due: (clade: number) => number,
  most: number,
): number[] {
  const searches = clades.flatMap((clade) => range(due(clade)).map((rank) => ({ clade, rank })));
  return searches
    .sort((a, b) => b.rank - a.rank)
    .slice(0, most)
    .map(({ clade }) => clade);
}

/** The trees that a search may set out from: binary, allowed by the constraint, and the best first. */
export async function knownSolutions(
  analysis: Analysis,
  trees: readonly Tree[],
  { pool, signal }: JobControl,
): Promise<Solution[]> {
  const resolved = await pool.use((jobs) => jobs.resolveTrees(analysis, trees), signal);
  const allowed = resolved.filter((solution) => solution !== null);
  if (allowed.length === 0)
    throw new Error(
      'The constraint allows none of these trees. Search under it first, or remove it.',
    );
  return allowed.sort((a, b) => a.score - b.score);
}
