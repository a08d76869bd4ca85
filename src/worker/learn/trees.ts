import { withKernel } from '../../kernel/kernel';
import { everyNeighbour, everyTopology, type Neighbour } from '../../phylo/everyTree';
import type { Matrix } from '../../phylo/matrix';
import { toTopology } from '../../phylo/topology';
import type { Tree } from '../../phylo/tree';
import type { Episode, Solution } from '../../search/episode';
import type { SearchEvent } from '../../search/events';
import { replay } from '../../search/queries';
import { search } from '../../search/search';
import { defaultSettings } from '../../search/settings';

function byLength(a: { length: number }, b: { length: number }): number {
  return a.length - b.length;
}

/** Every tree of a small matrix, the shortest first. */
export function scoreEveryTree(matrix: Matrix): Solution[] {
  return withKernel(matrix, (kernel) =>
    everyTopology(matrix.taxa.length).map((tree) => kernel.measure(tree)),
  ).sort(byLength);
}

export type ScoredMove = Neighbour & { readonly length: number };

/** Every tree that is one SPR move away, the shortest first. */
export function scoreEveryMove(matrix: Matrix, start: Tree): ScoredMove[] {
  return withKernel(matrix, (kernel) =>
    everyNeighbour(start).map((move) => ({
      ...move,
      length: kernel.measure(toTopology(move.tree)).length,
    })),
  ).sort(byLength);
}

/** What branch and bound found. */
export interface Proof {
  readonly length: number;
  readonly trees: readonly Solution['tree'][];
  /** The trees that it scored, the partly built ones included. */
  readonly evaluated: number;
  /** How the search began. */
  readonly events: readonly SearchEvent[];
}

export async function proveMinimum(matrix: Matrix): Promise<Proof> {
  const settings = defaultSettings('exact');
  const episodes: Episode[] = [];
  const { best, exact, evaluated } = await search(matrix, settings, (one) => episodes.push(one));
  const opening = episodes.find(({ job }) => job.kind === 'branch-and-bound');
  if (!best || !opening || exact?.done !== 1) throw new Error('The exact search did not finish.');
  const events = replay(matrix, settings, opening);
  return { length: best.length, trees: exact.trees, evaluated, events };
}

const TIMING_SECONDS = 0.25;

/** How many candidate trees this machine scores in a second. */
export async function measureSpeed(matrix: Matrix): Promise<number> {
  const settings = { ...defaultSettings('grasp'), seconds: TIMING_SECONDS };
  const { evaluated, seconds } = await search(matrix, settings);
  return evaluated / seconds;
}
