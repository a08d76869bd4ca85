import { withKernel, type Kernel } from '../kernel/kernel';
import type { Matrix } from '../phylo/matrix';
import { seededRandom, takeRandom, type Random } from '../phylo/random';
import { taxonCountOf, TOP, type Branch, type Topology } from '../phylo/topology';
import type { Solution } from './episode';

// Search under a converse constraint: among the trees that lack one split. Bremer support needs it.

/** Sweeps that may gain nothing before the climb ends. They still drift among equal trees. */
const IDLE_SWEEPS = 2;
/** Moves tried at one cut, which bounds the work on a plateau of equally short trees. */
const TRIES_PER_CUT = 8;

/** The branch that parts `side` from the other taxa; null if none does. */
function branchOf(tree: Topology, side: ReadonlySet<number>): Branch | null {
  const taxonCount = taxonCountOf(tree);
  const inside = new Int16Array(tree.length);
  const outside = new Int16Array(tree.length);
  for (let taxon = 0; taxon < taxonCount; taxon++) {
    (side.has(taxon) ? inside : outside)[taxon] = 1;
    for (let node = taxon; tree[node] !== TOP; node = tree[node]) {
      const isSide = inside[node] === side.size && outside[node] === 0;
      const isRest = inside[node] === 0 && outside[node] === taxonCount - side.size;
      if (isSide || isRest) return [node, tree[node]];
      // A fork's counts are complete, and go on upwards, once its second child has arrived.
      const isFirstChild = inside[tree[node]] + outside[tree[node]] === 0;
      inside[tree[node]] += inside[node];
      outside[tree[node]] += outside[node];
      if (isFirstChild) break;
    }
  }
  return null;
}

/** The two trees that differ from this one by an interchange across the branch. */
function interchanges(kernel: Kernel, tree: Topology, [near, far]: Branch): Topology[] {
  return [0, 1].map((which) => {
    kernel.load(tree);
    const subtree = kernel.childrenOf(near, far)[which];
    kernel.apply({ subtree, joint: near, target: [far, kernel.childrenOf(far, near)[0]] });
    return kernel.tree();
  });
}

/** Makes the best move at a cut that does not form the split, and returns its gain. */
function moveAvoiding(
  kernel: Kernel,
  cut: Branch,
  side: ReadonlySet<number>,
  random: Random,
): number {
  const moves = kernel.levelMoves(cut);
  const gaining = moves.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain);
  const level = moves.filter(({ gain }) => gain === 0);
  const tries = gaining.slice(0, TRIES_PER_CUT);
  if (level.length > 0) tries.push(takeRandom(random, level));
  for (const move of tries) {
    const undo = kernel.reverseOf(move);
    kernel.apply(move);
    if (!branchOf(kernel.tree(), side)) return move.gain;
    kernel.apply(undo);
  }
  return 0;
}

function climbAvoiding(
  kernel: Kernel,
  start: Topology,
  side: ReadonlySet<number>,
  random: Random,
): Solution {
  kernel.load(start);
  for (let idle = 0; idle < IDLE_SWEEPS; idle++) {
    for (let node = 0; node < start.length; node++) {
      const above = kernel.tree()[node];
      if (above !== TOP && moveAvoiding(kernel, [node, above], side, random) > 0) idle = -1;
    }
  }
  return kernel.state();
}

/**
 * A short tree in which `taxa` are not a group, by TBR from the shortest of `known` that lacks
 * the group, and from the two interchanges that break it in the shortest that has it.
 */
export function shortestWithout(
  matrix: Matrix,
  known: readonly Solution[],
  taxa: readonly number[],
  seed: number,
): Solution {
  const side = new Set(taxa);
  const random = seededRandom(seed, ...taxa);
  const ranked = known
    .toSorted((a, b) => a.length - b.length)
    .map(({ tree }) => ({ tree, branch: branchOf(tree, side) }));
  const having = ranked.find(({ branch }) => branch);
  const lacking = ranked.find(({ branch }) => !branch);
  return withKernel(matrix, (kernel) => {
    const starts = having?.branch ? interchanges(kernel, having.tree, having.branch) : [];
    return [...starts, ...(lacking ? [lacking.tree] : [])]
      .map((start) => climbAvoiding(kernel, start, side, random))
      .reduce((best, found) => (found.length < best.length ? found : best));
  });
}
