import { Collapser } from '../kernel/collapser';
import type { Evaluator } from '../kernel/evaluator';
import { withEvaluator } from '../kernel/open';
import type { Analysis } from '../phylo/matrix/analysis';
import { constraintTrees } from '../phylo/matrix/constraint';
import type { Constraint } from '../phylo/matrix/matrix';
import { randomIndex, seededRandom, takeRandom } from '../phylo/random';
import { splitKey, splitKeys, splitsByNode } from '../phylo/tree/splits';
import { TOP, toTree, type Topology } from '../phylo/tree/topology';
import { bottomUp, taxaBelow, type Tree } from '../phylo/tree/tree';
import { treeKey } from '../search/distance';
import type { CollectOptions } from './provenance';

export type { CollectOptions };

export interface Collection {
  /** Their score: below that of the starting trees if swapping came upon a shorter tree. */
  readonly length: number;
  readonly trees: readonly Tree[];
  /** The cap was reached, and there are more. */
  readonly capped: boolean;
}

/**
 * Other resolutions of a collapsed tree may lead to new trees, but there can be millions. They are
 * swapped on at random, until this many in a row, and one more for each tree listed, lead to none.
 */
const BARREN_RESOLUTIONS = 500;
const MOST_WAITING = 20_000;

/** For a tree: whether the branch above an internal node stays. */
type Keeper = (tree: Topology) => (node: number) => boolean;

/** Collects the distinct equally short trees that TBR moves of equal score connect to the starts. */
export function collectTrees(
  analysis: Analysis,
  starts: readonly Topology[],
  { cap, collapse, rule = 'max' }: CollectOptions,
): Collection {
  const collapser = collapse ? new Collapser(analysis, rule) : null;
  const enforced = enforcedNodes(analysis.constraint);
  const keeper: Keeper = (tree) => {
    if (!collapser) return () => true;
    const [supported, isEnforced] = [collapser.supported(tree), enforced(tree)];
    return (node) => supported.has(node) || isEnforced(node);
  };
  try {
    return withEvaluator(analysis, (evaluator) => swapOnTrees(evaluator, starts, keeper, cap));
  } finally {
    collapser?.release();
  }
}

function swapOnTrees(
  evaluator: Evaluator,
  starts: readonly Topology[],
  keeper: Keeper,
  cap: number,
): Collection {
  const scores = starts.map((tree) => evaluator.measure(tree).score);
  let score = scores.reduce((a, b) => Math.min(a, b));
  let plateau = new Plateau(evaluator, keeper, cap);
  for (const tree of starts.filter((_, index) => scores[index] === score)) {
    evaluator.load(tree);
    plateau.addCurrentTree();
  }

  for (let tree = plateau.next(); tree; tree = plateau.next()) {
    if (!swapFindsShorter(evaluator, tree, plateau)) continue;
    score = evaluator.score();
    plateau = new Plateau(evaluator, keeper, cap);
    plateau.addCurrentTree();
  }
  return { length: score, trees: plateau.trees, capped: plateau.capped };
}

/** Adds a tree's equally short neighbours. At a shorter one it stops, with that one in hand. */
function swapFindsShorter(evaluator: Evaluator, tree: Topology, plateau: Plateau): boolean {
  evaluator.load(tree);
  for (let node = 0; node < tree.length && !plateau.capped; node++) {
    if (tree[node] === TOP) continue;
    for (const move of evaluator.levelMoves([node, tree[node]])) {
      const undo = evaluator.reverseOf(move);
      evaluator.apply(move);
      if (move.gain > 0) return true;
      plateau.addCurrentTree();
      evaluator.apply(undo);
    }
  }
  return false;
}

/** The trees of one score that have been met, and those still to be swapped on. */
class Plateau {
  readonly trees: Tree[] = [];
  capped = false;
  private readonly listed = new Set<number>();
  private readonly met = new Set<number>();
  private readonly queue: Topology[] = [];
  private readonly resolutions: Topology[] = [];
  private readonly random = seededRandom();
  private barren = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly keeper: Keeper,
    private readonly cap: number,
  ) {}

  next(): Topology | undefined {
    if (this.capped) return undefined;
    if (this.queue.length > 0) return this.queue.shift();
    if (this.barren++ >= BARREN_RESOLUTIONS + this.trees.length) return undefined;
    return takeRandom(this.random, this.resolutions);
  }

  addCurrentTree(): void {
    const tree = this.evaluator.tree();
    const binaryKey = treeKey(tree);
    if (this.met.has(binaryKey)) return;
    this.met.add(binaryKey);

    const isKept = this.keeper(tree);
    const key = treeKey(tree, isKept);
    if (this.listed.has(key)) {
      const { length } = this.resolutions;
      this.resolutions[length < MOST_WAITING ? length : randomIndex(this.random, length)] = tree;
    } else if (this.trees.length === this.cap) {
      this.capped = true;
    } else {
      this.barren = 0;
      this.listed.add(key);
      this.queue.push(tree);
      this.trees.push(keepNodes(tree, isKept));
    }
  }
}

/** A group that a constraint enforces is never collapsed, even if no character supports it. */
function enforcedNodes(constraint: Constraint | null): Keeper {
  if (!constraint || constraint.converse) return () => () => false;
  const parts = constraintTrees(constraint).map((groups) => ({
    keys: splitKeys(groups),
    held: taxaBelow(groups).reduce((taxa, taxon) => taxa | (1n << BigInt(taxon)), 0n),
  }));
  return (tree) => {
    const splits = splitsByNode(toTree(tree));
    return (node) =>
      parts.some(
        ({ keys, held }) =>
          keys.has(splitKey(splits[node] & held)) || keys.has(splitKey(~splits[node] & held)),
      );
  };
}

/** The tree rooted on its top taxon, with the branch above each internal node that is not kept collapsed. */
function keepNodes(topology: Topology, isKept: (internalNode: number) => boolean): Tree {
  const tree = toTree(topology);
  const children = [...tree.children];
  const stays = (node: number): boolean => node < tree.taxonCount || isKept(node);
  for (const node of bottomUp(tree)) {
    if (node === tree.root || children[node].every(stays)) continue;
    children[node] = children[node].flatMap((child) => (stays(child) ? child : children[child]));
  }
  return { ...tree, children };
}
