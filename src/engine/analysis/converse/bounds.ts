import { branchAt, STAYING, type Evaluator, type Move } from '../../kernel/evaluator';
import { roundScore } from '../../phylo/matrix/matrix';
import { TOP, type Topology } from '../../phylo/tree/topology';
import { NO_NODE } from '../../phylo/tree/tree';
import { treeKey } from '../../search/distance';
import type { Solution } from '../../search/episode';
import type { Clades } from './clades';

/** What the trees met so far show about some clades. Plain data, for passing between threads. */
export interface BoundsData {
  /** The best score. */
  readonly score: number;
  /** Some different trees of that score. */
  readonly shortest: readonly Topology[];
  /** For each clade, the best tree that lacks it. */
  readonly without: readonly (Solution | null)[];
}

const MOST_SHORTEST = 300;

/** Checks every tree met against every clade: one that lacks a clade bounds its support from above. */
export class CladeBounds implements BoundsData {
  score = Infinity;
  readonly without: (Solution | null)[];
  private readonly trees = new Map<number, Topology>();

  constructor(
    readonly clades: Clades,
    data?: BoundsData,
  ) {
    this.without = clades.keys.map(() => null);
    if (data) this.merge(data);
  }

  get shortest(): Topology[] {
    return [...this.trees.values()];
  }

  get data(): BoundsData {
    return { score: this.score, shortest: this.shortest, without: [...this.without] };
  }

  /** The least score known for a tree without the clade. */
  bound(clade: number): number {
    return this.without[clade]?.score ?? Infinity;
  }

  /** Whether a shortest tree lacks the clade. */
  hasFallen(clade: number): boolean {
    return this.bound(clade) === this.score;
  }

  /** The clades that no shortest tree is known to lack. */
  standing(): number[] {
    return [...this.without.keys()].filter((clade) => !this.hasFallen(clade));
  }

  /** The most standing clades that one known tree lacks, of the trees up to so much worse than the best. */
  mostLackedWithin(excess: number): number {
    const standing = this.standing();
    const limit = roundScore(this.score + excess);
    const near = standing.flatMap((clade) => this.without[clade] ?? []);
    const counts = [...new Set(near)]
      .filter(({ score }) => score <= limit)
      .map(({ tree }) => this.clades.nodesIn(tree))
      .map((nodes) => standing.filter((clade) => nodes[clade] === NO_NODE).length);
    return Math.max(0, ...counts);
  }

  /** A few shortest trees that between them lack every clade that has fallen. */
  removingTrees(): Topology[] {
    const tying = this.without.flatMap((one) => (one?.score === this.score ? [one.tree] : []));
    let offers = [...new Set([...tying, ...this.shortest])].map((tree) => {
      const nodes = this.clades.nodesIn(tree);
      return { tree, lacks: [...nodes.keys()].filter((clade) => nodes[clade] === NO_NODE) };
    });
    const chosen: Topology[] = [];
    for (;;) {
      const best = offers.reduce((a, b) => (b.lacks.length > a.lacks.length ? b : a));
      if (best.lacks.length === 0) return chosen;
      chosen.push(best.tree);
      const removed = new Set(best.lacks);
      offers = offers.map(({ tree, lacks }) => ({
        tree,
        lacks: lacks.filter((clade) => !removed.has(clade)),
      }));
    }
  }

  /** Gives the tree's node for each clade, as `Clades.nodesIn` does. */
  meet(solution: Solution): Int16Array {
    this.keepIfShortest(solution);
    const nodes = this.clades.nodesIn(solution.tree);
    for (let clade = 0; clade < nodes.length; clade++) {
      // Taking a tree that ties lets the next search set out from somewhere new.
      if (nodes[clade] === NO_NODE && solution.score <= this.bound(clade))
        this.without[clade] = solution;
    }
    return nodes;
  }

  merge({ score, shortest, without }: BoundsData): void {
    for (const tree of shortest) this.keepIfShortest({ tree, score });
    without.forEach((solution, clade) => {
      if (solution && solution.score <= this.bound(clade)) this.without[clade] = solution;
    });
  }

  private keepIfShortest({ tree, score }: Solution): void {
    if (score < this.score) this.trees.clear();
    if (score > this.score) return;
    this.score = score;
    this.trees.set(treeKey(tree), tree);
    // Dropping every other tree keeps some from all the places visited.
    if (this.trees.size > MOST_SHORTEST)
      [...this.trees.keys()].forEach((key, index) => index % 2 && this.trees.delete(key));
  }
}

/**
 * Meets, for each clade of a tree, the best tree one SPR move away that lacks it. A move breaks
 * exactly the branches that the subtree crosses, so one costing of all moves serves every clade.
 */
export function meetNeighbours(evaluator: Evaluator, known: CladeBounds, tree: Topology): void {
  const bounds = new Float64Array(tree.length).fill(-Infinity);
  known.clades.nodesIn(tree).forEach((node, clade) => {
    if (node !== NO_NODE) bounds[node] = known.bound(clade);
  });
  const loosest = bounds.reduce((a, b) => Math.max(a, b));
  const depths = depthsOf(tree);
  const breaking = new Map<number, Omit<Move, 'gain'>>();

  const tryCut = (subtree: number, joint: number): void => {
    if (joint < evaluator.taxonCount) return;
    const scores = evaluator.regraftScores({ subtree, joint });
    const { ends, values } = scores;
    for (let index = STAYING; index < values.length; index++) {
      const score = values[index];
      if (score >= loosest) continue;
      const [a, b] = [ends[2 * index], ends[2 * index + 1]];
      const target = tree[a] === b ? a : b;
      for (let [from, to] = [joint, target]; from !== to;) {
        const crossed = depths[from] > depths[to] ? from : to;
        if (crossed === from) from = tree[from];
        else to = tree[to];
        if (crossed === target || score >= bounds[crossed]) continue;
        bounds[crossed] = score;
        breaking.set(crossed, { subtree, joint, target: branchAt(scores, index) });
      }
    }
  };
  evaluator.load(tree);
  tree.forEach((above, node) => {
    if (above === TOP) return;
    tryCut(node, above);
    tryCut(above, node);
  });

  for (const move of breaking.values()) {
    evaluator.load(tree);
    evaluator.apply(move);
    known.meet(evaluator.state());
  }
}

function depthsOf(tree: Topology): Int16Array {
  return tree.map((above) => {
    let depth = 0;
    for (let node = above; node !== TOP; node = tree[node]) depth++;
    return depth;
  });
}
