import type { Analysis } from '../phylo/matrix/analysis';
import { toTree, type Topology } from '../phylo/tree/topology';
import { NO_NODE, type Tree } from '../phylo/tree/tree';
import type { Solution } from '../search/episode';
import { consensus } from './consensus';
import { CladeBounds } from './converse/bounds';
import { Clades } from './converse/clades';
import type { Searched } from './converse/hits';
import { knownSolutions, narrowBounds, NO_SEARCH, type Effort } from './converse/narrow';
import { isLarge } from './converse/search';
import type { CollectOptions, ShortestRecord } from './provenance';
import type { JobControl } from './spread';

export interface ShortestTrees {
  readonly trees: readonly Tree[];
  /** A binary one of them. */
  readonly best: Solution;
  /** Its score is below that of the starts if a shorter tree turned up. */
  readonly shortest: ShortestRecord;
}

export interface SettlingOptions extends CollectOptions {
  readonly seed: number;
  /** The starts are all the shortest trees, so there is nothing to settle. */
  readonly complete?: boolean;
  readonly effort?: Effort;
  /** Told of the bounds as they narrow. What it knows already is not lost. */
  readonly provisional?: ProvisionalConsensus;
}

/** The patience for a small tree. A tiny island is no easier to find among few taxa. */
const SMALL = { perTaxon: 10, least: 400 };
/** The patience for a large tree. Its first few islands differ only by chance here and there. */
const LARGE = { usual: 2000, least: 400, perIsland: 600, chanceIslands: 4 };
/** The most patience, times the taxa. */
const MOST_WORK = 1.5e6;

/**
 * An equally short tree without a clade is most often found where one a step longer is known. A
 * small tree is searched for anew until every fall is confirmed. That is too dear for a large one,
 * so there the more islands are known at the best length or a step from it, the likelier is a rare
 * one held to be; and the `made` rounds of the search that ended on shortest trees count as trials,
 * and its replicates as independent searches.
 */
export function settlingEffort(taxonCount: number, made: number = 0, searched?: Searched): Effort {
  const [oneStep, twoSteps, more] = isLarge(taxonCount) ? [1, 1, 0] : [6, 3, 1];
  const failures = (steps: number): number =>
    steps < 1.5 ? oneStep : steps < 2.5 ? twoSteps : more;
  if (!isLarge(taxonCount)) {
    const trials = Math.max(SMALL.least, SMALL.perTaxon * taxonCount);
    return { failures, patience: () => trials, confirmation: 1 };
  }
  const least = Math.max(LARGE.least, LARGE.usual - made);
  const further = (islands: number): number =>
    LARGE.perIsland * Math.max(0, islands - LARGE.chanceIslands);
  return {
    failures,
    patience: (islands) => Math.min(MOST_WORK / taxonCount, least + further(islands)),
    confirmation: 1,
    searched,
  };
}

/** A few of the shortest trees met so far, whose strict consensus is that of them all. */
export class ProvisionalConsensus {
  score = Infinity;
  trees: readonly Topology[] = [];
  private standing = Infinity;

  constructor(private readonly onChange?: (score: number, trees: readonly Topology[]) => void) {}

  add(bounds: CladeBounds): void {
    const { score, shortest } = bounds;
    if (score > this.score) return;
    const earlier = score === this.score ? this.trees : [];
    const trees = [...earlier, shortest[0], ...bounds.removingTrees()];
    const joined = new CladeBounds(new Clades(toTree(trees[0])));
    for (const tree of trees) joined.meet({ tree, score });
    const standing = joined.standing().length;
    if (score === this.score && standing === this.standing) return;
    this.score = score;
    this.standing = standing;
    this.trees = [trees[0], ...joined.removingTrees()];
    this.onChange?.(score, this.trees);
  }
}

/**
 * The equally short trees, with a settled strict consensus: its clades have withstood searches for
 * trees that lack them. The trees that remove the other clades are listed first, and all of those
 * are listed whatever the cap. An abort gives the trees so far, unsettled.
 */
export async function settleTrees(
  analysis: Analysis,
  starts: readonly (Topology | Tree)[],
  options: SettlingOptions,
  control: JobControl,
): Promise<ShortestTrees> {
  const { cap, collapse, rule = 'max', seed, complete, provisional } = options;
  const effort = complete ? NO_SEARCH : (options.effort ?? settlingEffort(analysis.taxa.length));
  // Resolving and collecting are short, and an abort still needs them.
  const { pool } = control;
  let trees: readonly Tree[] = starts.map((start) => ('root' in start ? start : toTree(start)));
  for (;;) {
    const solutions = await knownSolutions(analysis, trees, { pool });
    const [best] = solutions;
    const { score } = best;
    const [tree, known] = [toTree(best.tree), solutions.map((one) => one.tree)];
    let bounds = new CladeBounds(new Clades(tree));
    for (const one of solutions) bounds.meet(one);
    const onBounds = (latest: CladeBounds): void => {
      bounds = latest;
      provisional?.add(latest);
    };
    const question = { tree, known, effort, seed, unlessBelow: score, onBounds };
    const { isSteady } = await narrowBounds(analysis, question, control).catch((error) => {
      if (!control.signal?.aborted) throw error;
      return { isSteady: !!complete };
    });

    // What was shown depends on the clock, so it is used only where it corrects the result.
    if (provisional) takeCorrections(bounds, provisional);
    if (bounds.score < score) {
      trees = bounds.shortest.map((one) => toTree(one));
      continue;
    }

    const needed = [best.tree, ...bounds.removingTrees()];
    const listing = { cap: Math.max(cap, needed.length), collapse, rule };
    const from = [...needed, ...known, ...bounds.shortest];
    const found = await pool.use((jobs) => jobs.collectTrees(analysis, from, listing));
    trees = found.trees;
    if (found.length < score) continue;
    // A clade that falls while collecting has fallen last of all, so the searches go on.
    const isRemovingMore = (): boolean =>
      consensus(trees, 'strict').frequencies.size < bounds.standing().length;
    if (isSteady && !complete && !(collapse && rule === 'min') && isRemovingMore()) continue;
    const shortest = { score, cap, collapse, rule, capped: found.capped, settled: isSteady };
    return { trees, best, shortest };
  }
}

function takeCorrections(bounds: CladeBounds, { score, trees }: ProvisionalConsensus): void {
  for (const tree of trees) {
    const nodes = bounds.clades.nodesIn(tree);
    const removes = (): boolean => bounds.standing().some((clade) => nodes[clade] === NO_NODE);
    if (score < bounds.score || (score === bounds.score && removes())) bounds.meet({ tree, score });
  }
}
