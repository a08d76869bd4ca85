import { splitKey, splitsByNode, type Split } from './splits';
import { cladeSizes } from './edit';
import { preorder, type Tree } from './tree';

export type ConsensusRule = 'strict' | 'majority';

/** A figure for each of some splits, by split key. It holds however the tree is rooted. */
export type SplitValues = ReadonlyMap<string, number>;

export interface Consensus {
  /** Unrooted: it hangs from a polytomy that holds taxon 0. */
  readonly tree: Tree;
  /** The percentage of the trees that have each of its splits. */
  readonly frequencies: SplitValues;
}

/** The nodes below the inner branches, by split key. The two at a forked root count as one. */
export function innerBranches(tree: Tree): Map<string, { node: number; split: Split }> {
  const splits = splitsByNode(tree);
  const sizes = cladeSizes(tree);
  const inner = preorder(tree).filter(
    (node) => sizes[node] > 1 && sizes[node] < sizes[tree.root] - 1,
  );
  return new Map(inner.map((node) => [splitKey(splits[node]), { node, split: splits[node] }]));
}

/** The splits of all the trees, or of more than half of them. All have the same taxa. */
export function consensus(trees: readonly Tree[], rule: ConsensusRule): Consensus {
  const needed = rule === 'strict' ? trees.length : Math.floor(trees.length / 2) + 1;
  const tally = new Map<string, { split: Split; count: number }>();
  trees.forEach((tree, index) => {
    const canStillPass = trees.length - index >= needed;
    for (const [key, { split }] of innerBranches(tree)) {
      const entry = tally.get(key);
      if (entry) entry.count++;
      else if (canStillPass) tally.set(key, { split, count: 1 });
    }
  });
  const kept = [...tally].filter(([, { count }]) => count >= needed);
  return {
    tree: treeOfSplits(
      trees[0].taxonCount,
      kept.map(([, { split }]) => split),
    ),
    frequencies: new Map(kept.map(([key, { count }]) => [key, (100 * count) / trees.length])),
  };
}

function taxaOf(split: Split): number[] {
  const bits = [...split.toString(2)].reverse();
  return bits.flatMap((bit, taxon) => (bit === '1' ? [taxon] : []));
}

/** Nests compatible splits, largest first, so that each falls inside the last to hold its taxa. */
function treeOfSplits(taxonCount: number, splits: readonly Split[]): Tree {
  const root = taxonCount;
  const children = Array.from({ length: taxonCount + 1 }, (): number[] => []);
  const holders = new Int32Array(taxonCount).fill(root);
  for (const clade of splits.map(taxaOf).sort((a, b) => b.length - a.length)) {
    const fork = children.push([]) - 1;
    children[holders[clade[0]]].push(fork);
    for (const taxon of clade) holders[taxon] = fork;
  }
  holders.forEach((fork, taxon) => children[fork].push(taxon));
  return { taxonCount, root, children };
}
