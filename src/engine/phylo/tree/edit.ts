import { bottomUp, NO_NODE, parentsOf, preorder, taxaBelow, type Tree } from './tree';

// Every edit returns a new tree in which the nodes keep their numbers. A branch is named by the
// node below it.

type Children = (readonly number[])[];

const NO_CHILDREN: readonly number[] = [];

function replaceChild(children: Children, parent: number, old: number, child: number): void {
  children[parent] = children[parent].map((other) => (other === old ? child : other));
}

/** Reuses the number of a node that an earlier edit emptied, so that edits do not grow the tree. */
function addInternal(children: Children, taxonCount: number, pair: readonly number[]): number {
  const free = children.findIndex((below, node) => node >= taxonCount && below.length === 0);
  const added = free < 0 ? children.length : free;
  children[added] = pair;
  return added;
}

/** Drops internal nodes that are left with one child or none, and the taxa that `keep` refuses. */
export function restrict(tree: Tree, keep: (taxon: number) => boolean = () => true): Tree {
  const children: Children = tree.children.map(() => NO_CHILDREN);
  const standIns = new Int32Array(children.length).fill(NO_NODE);
  const stays = (child: number): boolean => standIns[child] === child;
  for (const node of bottomUp(tree)) {
    const all = tree.children[node];
    const kept = all.every(stays)
      ? all
      : all.map((child) => standIns[child]).filter((child) => child !== NO_NODE);
    if (kept.length > 1) children[node] = kept;
    if (node < tree.taxonCount ? keep(node) : kept.length > 1) standIns[node] = node;
    else if (kept.length === 1) standIns[node] = kept[0];
  }
  return { ...tree, children, root: standIns[tree.root] };
}

/** Puts the root on the branch above `node`, which becomes its first child. */
export function reroot(tree: Tree, node: number): Tree {
  if (node === tree.root) return tree;
  const parents = parentsOf(tree);
  const children: Children = [...tree.children];
  for (let from = node; parents[from] !== NO_NODE; from = parents[from]) {
    const parent = parents[from];
    // Going round each internal node in the same sense keeps the tips in the same circular order.
    const round =
      parents[parent] === NO_NODE ? children[parent] : [...children[parent], parents[parent]];
    const at = round.indexOf(from);
    children[parent] = [...round.slice(at + 1), ...round.slice(0, at)];
  }
  // The old root may be left with one child; `restrict` frees it for use as the new root.
  const others = restrict({ ...tree, children, root: parents[node] });
  const joined: Children = [...others.children];
  for (const below of preorder(tree, node)) joined[below] = tree.children[below];
  return {
    ...tree,
    root: addInternal(joined, tree.taxonCount, [node, others.root]),
    children: joined,
  };
}

/** Reverses the order of an internal node's children. */
export function rotate(tree: Tree, node: number): Tree {
  return { ...tree, children: tree.children.with(node, tree.children[node].toReversed()) };
}

function sortChildren(tree: Tree, rank: ArrayLike<number>): Tree {
  const children = tree.children.map((below) => below.toSorted((a, b) => rank[a] - rank[b]));
  return { ...tree, children };
}

function sumBelow(tree: Tree, valueOf: (taxon: number) => number): Float64Array {
  const sums = new Float64Array(tree.children.length);
  for (const node of bottomUp(tree)) {
    if (node < tree.taxonCount) sums[node] = valueOf(node);
    for (const child of tree.children[node]) sums[node] += sums[child];
  }
  return sums;
}

/** The number of taxa below each node. */
export function cladeSizes(tree: Tree): Float64Array {
  return sumBelow(tree, () => 1);
}

/** Sorts every node's children by size: the smallest first, or with `direction` −1 last. */
export function ladderize(tree: Tree, direction: 1 | -1 = 1): Tree {
  return sortChildren(
    tree,
    sumBelow(tree, () => direction),
  );
}

/** Rotates internal nodes so that the taxa come as nearly as they can in the order of `model`. */
export function orderLike(tree: Tree, model: Tree): Tree {
  const rows = new Float64Array(tree.children.length);
  taxaBelow(model).forEach((taxon, row) => (rows[taxon] = row));
  const sizes = cladeSizes(tree);
  // A clade goes where its largest part is, so that one stray taxon does not drag it along.
  for (const node of bottomUp(tree).filter((one) => one >= tree.taxonCount)) {
    const most = Math.max(...tree.children[node].map((child) => sizes[child]));
    const largest = tree.children[node].filter((child) => sizes[child] === most);
    rows[node] = largest.reduce((sum, child) => sum + rows[child], 0) / largest.length;
  }
  return sortChildren(tree, rows);
}

/** The tree without the subtree at `node`. The node that held it stays, even with one child. */
export function prune(tree: Tree, node: number): Tree {
  const parent = parentsOf(tree)[node];
  const rest = tree.children[parent].filter((child) => child !== node);
  return { ...tree, children: tree.children.with(parent, rest) };
}

/** Cuts the branch above `cut`, and joins the subtree to the branch above `target`. */
export function regraft(tree: Tree, cut: number, target: number): Tree {
  const order = preorder(tree);
  const pair = order.indexOf(cut) < order.indexOf(target) ? [cut, target] : [target, cut];
  const children: Children = [...prune(tree, cut).children];
  const joint = addInternal(children, tree.taxonCount, pair);
  if (target === tree.root) return restrict({ ...tree, children, root: joint });
  replaceChild(children, parentsOf(tree)[target], target, joint);
  return restrict({ ...tree, children });
}

/**
 * Any SPR move. With `target` inside the subtree at `cut`, it is the side with the root that
 * moves; the root stays where it is, so the subtree is seen to hang from another of its branches.
 */
export function applyMove(tree: Tree, cut: number, target: number): Tree {
  if (!preorder(tree, cut).includes(target)) return regraft(tree, cut, target);
  const turned = reroot(tree, cut);
  const rootSide = turned.children[turned.root][1];
  const outgroup = tree.children[tree.root].find((child) => !preorder(tree, child).includes(cut));
  const moved = regraft(turned, rootSide, target);
  return orderLike(rootBeside(moved, taxaBelow(tree, outgroup)), tree);
}

/** Roots the tree so that these taxa are one side of the root, or else as nearly so as it can. */
export function rootBeside(tree: Tree, taxa: readonly number[]): Tree {
  const top = tree.children[tree.root];
  if (taxa.length === 1 && top.length === 2 && top[0] === taxa[0]) return reroot(tree, taxa[0]);
  const wanted = new Set(taxa);
  const sizes = cladeSizes(tree);
  const hits = sumBelow(tree, (taxon) => Number(wanted.has(taxon)));
  const misplaced = (node: number): number => sizes[node] + wanted.size - 2 * hits[node];
  const misfit = (node: number): number =>
    Math.min(misplaced(node), sizes[tree.root] - misplaced(node));
  const [, ...branches] = preorder(tree);
  const best = branches.reduce((a, b) => (misfit(b) < misfit(a) ? b : a));
  const rooted = reroot(tree, best);
  return misplaced(best) === misfit(best) ? rooted : rotate(rooted, rooted.root);
}
