import { withKernel } from '../../kernel/kernel';
import { treeKey } from '../../phylo/everyTree';
import type { Matrix } from '../../phylo/matrix';
import { seededRandom } from '../../phylo/random';
import { randomTopology } from '../../phylo/randomTree';
import { toTree, type Topology } from '../../phylo/topology';
import { construct } from '../../search/construct';
import type { Context } from '../../search/context';
import type { Solution } from '../../search/episode';
import type { SearchEvent } from '../../search/events';
import { localSearch } from '../../search/localSearch';

// Construction and local search, each on its own. A start's number is its seed.

function recorded(matrix: Matrix, start: number, act: (context: Context) => void): SearchEvent[] {
  const events: SearchEvent[] = [];
  const watch = (event: SearchEvent): void => void events.push(event);
  withKernel(matrix, (kernel) => act({ kernel, random: seededRandom(start), watch }));
  return events;
}

export interface Builds {
  /** Each start's length as it was built, and after local search. */
  readonly built: readonly number[];
  readonly improved: readonly number[];
  /** How many different trees were built. */
  readonly different: number;
}

export function buildTrees(matrix: Matrix, alpha: number, count: number): Builds {
  const starts = withKernel(matrix, (kernel) =>
    Array.from({ length: count }, (_, start) => {
      const context = { kernel, random: seededRandom(start) };
      construct(context, alpha);
      const built = kernel.state();
      localSearch(context);
      return { built, improved: kernel.state() };
    }),
  );
  return {
    built: starts.map(({ built }) => built.length),
    improved: starts.map(({ improved }) => improved.length),
    different: new Set(starts.map(({ built }) => treeKey(toTree(built.tree)))).size,
  };
}

/** The steps of one of the constructions of `buildTrees`. */
export function replayBuild(matrix: Matrix, alpha: number, start: number): SearchEvent[] {
  return recorded(matrix, start, (context) => construct(context, alpha));
}

export interface Climb {
  readonly from: Topology;
  readonly to: Solution;
}

/** Local search from each of so many random trees. */
export function climbFromRandomTrees(matrix: Matrix, count: number): Climb[] {
  return withKernel(matrix, (kernel) =>
    Array.from({ length: count }, (_, start) => {
      const random = seededRandom(start);
      const from = randomTopology(matrix.taxa.length, random);
      kernel.load(from);
      localSearch({ kernel, random });
      return { from, to: kernel.state() };
    }),
  );
}

export function replayClimb(matrix: Matrix, from: Topology): SearchEvent[] {
  return recorded(matrix, 0, (context) => {
    context.kernel.load(from);
    localSearch(context);
  });
}
