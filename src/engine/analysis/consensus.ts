import { innerBranches, type SplitValues } from '../phylo/tree/branchValues';
import { restrict } from '../phylo/tree/edit';
import type { Split } from '../phylo/tree/splits';
import { bottomUp, taxaBelow, type Tree } from '../phylo/tree/tree';
import { grouped } from '../phylo/wording';
import { outgroupNode } from '../scoring/ancestral';

/** A number is a cutoff: the least percentage of the trees. `majority` and 50 mean more than half. */
export type ConsensusRule = 'strict' | 'majority' | number;

export interface Consensus {
  /** Unrooted: it hangs from a polytomy that holds its first taxon. */
  readonly tree: Tree;
  /** The percentage of the trees, by weight, that have each of its splits. */
  readonly frequencies: SplitValues;
}

export function cutoffOf(rule: ConsensusRule): number {
  return rule === 'strict' ? 100 : rule === 'majority' ? 50 : rule;
}

/** The number, or the weight, of the trees that must have a split, out of `total`. */
export function quorum(rule: ConsensusRule, total: number): number {
  const cutoff = cutoffOf(rule);
  return (total * cutoff * (cutoff === 50 ? 1 + 1e-9 : 1 - 1e-9)) / 100;
}

type FileTree = { readonly tree: Tree; readonly weight?: number; readonly rooted?: boolean };

/** Each tree's weight, if their file weights them unequally. A strict consensus takes no weights. */
export function treeWeights(trees: readonly FileTree[], rule: ConsensusRule): number[] | undefined {
  const weights = trees.map(({ weight = 1 }) => weight);
  const differ = weights.some((weight) => weight !== weights[0]);
  return differ && cutoffOf(rule) < 100 ? weights : undefined;
}

/** A warning if rooted trees disagree about the root, which a consensus does not count. */
export function rootsWarning(trees: readonly FileTree[]): string | null {
  const rooted = trees.filter(
    ({ tree, rooted }) => rooted ?? tree.children[tree.root].length === 2,
  );
  if (rooted.length < 2) return null;
  const first = new Set(taxaBelow(rooted[0].tree, outgroupNode(rooted[0].tree)));
  const others = rooted.filter(({ tree }) => {
    const sides = tree.children[tree.root].map((child) => taxaBelow(tree, child));
    return sides.some((side) => new Set(side.map((taxon) => first.has(taxon))).size > 1);
  });
  if (others.length === 0) return null;
  return `The roots differ: ${grouped(others.length)} of the ${grouped(rooted.length)} rooted trees ${others.length === 1 ? 'has' : 'have'} another root than the first. The consensus compares them as unrooted, so a group that it shows may be a clade in fewer of them.`;
}

/**
 * The splits that enough of the trees have, once the taxa `without` are pruned from each. All have
 * the same taxa. Below 50% splits can conflict, and the more frequent one is then kept.
 */
export function consensus(
  trees: readonly Tree[],
  rule: ConsensusRule,
  without: readonly number[] = [],
  weights: readonly number[] = trees.map(() => 1),
): Consensus {
  const isStrict = cutoffOf(rule) === 100 && weights.every((weight) => weight === 1);
  if (isStrict && without.length === 0) {
    trees = removingTrees(trees);
    weights = trees.map(() => 1);
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  const needed = quorum(rule, total);
  let left = total;
  const isKept = (taxon: number): boolean => !without.includes(taxon);
  const tally = new Map<string, { split: Split; count: number }>();
  trees.forEach((tree, index) => {
    const canStillPass = left >= needed;
    left -= weights[index];
    const branches = innerBranches(without.length > 0 ? restrict(tree, isKept) : tree);
    for (const [key, split] of new Map(branches.map(({ key, split }) => [key, split]))) {
      const entry = tally.get(key);
      if (entry) entry.count += weights[index];
      else if (canStillPass) tally.set(key, { split, count: weights[index] });
    }
  });

  const splits: Split[] = [];
  const frequencies = new Map<string, number>();
  const passing = [...tally].filter(([, { count }]) => count >= needed);
  for (const [key, { split, count }] of passing.sort(([, a], [, b]) => b.count - a.count)) {
    if (count < quorum('majority', total) && splits.some((other) => conflict(split, other)))
      continue;
    splits.push(split);
    frequencies.set(key, count === total ? 100 : (100 * count) / total);
  }
  const taxa = taxaBelow(trees[0]).filter(isKept);
  return { tree: treeOfSplits(trees[0].taxonCount, taxa, splits.map(taxaOf)), frequencies };
}

/**
 * The first tree, and each that lacks a split of all those before it. In the order of the first
 * tree's tips, the side of such a split without the first tip is an unbroken run (Day 1985).
 */
function removingTrees(trees: readonly Tree[]): Tree[] {
  const tips = taxaBelow(trees[0]);
  const places = new Int32Array(trees[0].taxonCount);
  tips.forEach((taxon, place) => (places[taxon] = place));
  let standing: number[] | undefined;
  return trees.filter((tree) => {
    const runs = runsOf(tree, tips[0], places);
    if (standing?.every((run) => runs.has(run))) return false;
    standing = standing?.filter((run) => runs.has(run)) ?? [...runs];
    return true;
  });
}

/** The sides of a tree's splits that are runs of places, as seen from one taxon. */
function runsOf(tree: Tree, origin: number, places: Int32Array): Set<number> {
  const { taxonCount, children } = tree;
  const first = new Int32Array(children.length).fill(taxonCount);
  const [last, sizes] = [new Int32Array(children.length), new Int32Array(children.length)];
  const runs = new Set<number>();
  const gather = (node: number, part: number): void => {
    first[node] = Math.min(first[node], first[part]);
    last[node] = Math.max(last[node], last[part]);
    sizes[node] += sizes[part];
  };
  const note = (node: number): void => {
    if (sizes[node] > 1 && last[node] - first[node] + 1 === sizes[node])
      runs.add(first[node] * taxonCount + last[node]);
  };
  // The origin's ancestors stand for all that is not on the way down to it.
  const ancestors = [origin];
  for (const node of bottomUp(tree)) {
    if (node >= taxonCount) {
      for (const child of children[node]) if (child !== ancestors.at(-1)) gather(node, child);
      if (children[node].includes(ancestors[ancestors.length - 1])) ancestors.push(node);
      else note(node);
    } else {
      first[node] = last[node] = places[node];
      sizes[node] = 1;
    }
  }
  for (let at = ancestors.length - 1; at > 1; at--) {
    note(ancestors[at]);
    gather(ancestors[at - 1], ancestors[at]);
  }
  return runs;
}

/** Whether no tree can have both splits. */
export function conflict(a: Split, b: Split): boolean {
  const shared = a & b;
  return shared !== 0n && shared !== a && shared !== b;
}

/** The taxa on the side of a split that lacks the first taxon. */
export function taxaOf(split: Split): number[] {
  const bits = [...split.toString(2)].reverse();
  return bits.flatMap((bit, taxon) => (bit === '1' ? [taxon] : []));
}

/** Nests compatible groups, largest first, so that each falls inside the last to hold its taxa. */
export function treeOfSplits(
  taxonCount: number,
  taxa: readonly number[],
  groups: readonly (readonly number[])[],
): Tree {
  const root = taxonCount;
  const children = Array.from({ length: taxonCount + 1 }, (): number[] => []);
  const holders = new Int32Array(taxonCount).fill(root);
  for (const group of groups.toSorted((a, b) => b.length - a.length)) {
    const node = children.push([]) - 1;
    children[holders[group[0]]].push(node);
    for (const taxon of group) holders[taxon] = node;
  }
  for (const taxon of taxa.toSorted((a, b) => a - b)) children[holders[taxon]].push(taxon);
  return { taxonCount, root, children };
}
