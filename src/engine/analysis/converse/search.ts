import type { Evaluator } from '../../kernel/evaluator';
import { forLastAnalysis } from '../../kernel/lastAnalysis';
import { withEvaluator } from '../../kernel/open';
import { recode } from '../../kernel/packing/recode';
import type { Analysis } from '../../phylo/matrix/analysis';
import { randomIndex } from '../../phylo/random';
import type { Topology } from '../../phylo/tree/topology';
import type { Tree } from '../../phylo/tree/tree';
import type { Context } from '../../search/context';
import type { Solution } from '../../search/episode';
import { ratchetRound } from '../../search/ratchet/ratchetRound';
import { swapBranches } from '../../search/swapping';
import { contextOf, fuseOn, quickSearch } from '../quickSearch';
import { CladeBounds, meetNeighbours, type BoundsData } from './bounds';
import { Clades, groupConstraint, SECTOR_NODES, sectorAround } from './clades';
import { HitRecorder, type Hit } from './hits';
import { admit, entryScore, POPULATION_SIZE, recombine, unlikeTrees } from './population';

// The jobs that look for trees that lack clades. Their unit of work is the trial: one round of
// fusing or the ratchet, or one recombination, each followed by branch swapping.

export interface Known {
  readonly bounds: BoundsData;
  /** Bred from new trees alone: known short trees would draw it to the islands already found. */
  readonly population: readonly Solution[];
}

export interface Explored extends Known {
  /** Those of the job's searches on the whole tree that reached the best score. Breeding is one. */
  readonly hits: readonly Hit[];
  /** The trials beyond those asked for, which the last search from a new tree took to end. */
  readonly overrun: number;
}

export type Exploration =
  /** Rounds of fusing from a shortest tree: the given one, or any. */
  | { readonly kind: 'free'; readonly trials: number; readonly start?: Topology }
  /** Searches from new trees, one after another. */
  | { readonly kind: 'new'; readonly trials: number }
  /** Recombination within the population. */
  | { readonly kind: 'population'; readonly trials: number }
  /** For each clade in turn, a search of `CONVERSE_TRIALS` that may not form it. */
  | { readonly kind: 'converse'; readonly clades: readonly number[] };

/** Whether a search from a new tree takes too long to be made many times over. */
export function isLarge(taxonCount: number): boolean {
  return taxonCount > 100;
}

/** What a converse search is made of. */
const CONVERSE = { recombinations: 2, rounds: 4 };
export const CONVERSE_TRIALS = CONVERSE.recombinations + CONVERSE.rounds;
/** A walk over an island ends after this many passes of swapping that remove no further clade. */
const WALK_PASSES = { known: 25, hit: 8 };
const PASSES_PER_TRIAL = 3;
/** A search from a new tree: the patience of its fusing, and then its rounds of the ratchet. */
const NEW_SEARCH = { patience: 10, rounds: 15 };
/** The neighbours of this many known trees are costed at the outset, up to 100 taxa; then fewer. */
const SURVEYED = 10;

const lastRecoding = forLastAnalysis(recode);

interface Explorer extends Context {
  readonly bounds: CladeBounds;
  readonly population: Solution[];
  readonly hits: Hit[];
}

/** What some trees, and their islands, show about a tree's clades; and what a step is worth. */
export function survey(
  analysis: Analysis,
  tree: Tree,
  known: readonly Topology[],
): { bounds: BoundsData; step: number; islands: number } {
  const bounds = new CladeBounds(new Clades(tree));
  return withEvaluator(analysis, (evaluator) => {
    const solutions = known.map((one) => evaluator.measure(one));
    for (const one of solutions) bounds.meet(one);
    const { shortest, score } = bounds;
    const context = contextOf(evaluator);
    const stride = Math.ceil(
      (shortest.length * Math.max(1, tree.taxonCount / 100) ** 2) / SURVEYED,
    );
    for (let index = 0; index < shortest.length; index += stride)
      meetNeighbours(evaluator, bounds, shortest[index]);
    walkIsland(context, new HitRecorder(bounds), shortest[0], WALK_PASSES.known);
    const islands = unlikeTrees(solutions.slice(0, POPULATION_SIZE), score).length;
    return { bounds: bounds.data, step: evaluator.step, islands };
  });
}

/** Explores from what is known. */
export function explore(
  analysis: Analysis,
  tree: Tree,
  known: Known,
  exploration: Exploration,
  seed: number,
): Explored {
  const bounds = new CladeBounds(new Clades(tree), known.bounds);
  const population = [...known.population];
  const hits: Hit[] = [];
  let overrun = 0;
  const search = (evaluator: Evaluator): void => {
    const explorer = { ...contextOf(evaluator, seed), bounds, population, hits };
    if (exploration.kind === 'free') searchFreely(explorer, exploration.trials, exploration.start);
    else if (exploration.kind === 'new') overrun = searchAnew(explorer, exploration.trials);
    else if (exploration.kind === 'population') breed(explorer, exploration.trials);
    else for (const clade of exploration.clades) searchWithout(explorer, clade);

    // A clade that has just fallen shows a new island, where more may fall.
    const fell = known.bounds.without.findIndex(
      (before, clade) => bounds.hasFallen(clade) && before?.score !== bounds.score,
    );
    const island = bounds.without[fell]?.tree;
    if (!island) return;
    walkIsland(explorer, new HitRecorder(bounds), island, WALK_PASSES.known);
    meetNeighbours(evaluator, bounds, evaluator.tree());
  };
  withEvaluator(analysis, search, lastRecoding);
  return { bounds: bounds.data, population, hits, overrun };
}

/**
 * Makes moves that lose nothing at random, which is the quickest way round one island. Gives the
 * trials that this is worth.
 */
function walkIsland(
  context: Context,
  recorder: HitRecorder,
  start: Topology,
  patience: number,
): number {
  const { evaluator } = context;
  evaluator.load(start);
  let passes = 0;
  for (let left = patience; left > 0; left--, passes++) {
    swapBranches(context, { neighbourhood: 'tbr', slack: evaluator.step, passes: 1 }, null);
    if (recorder.meet(evaluator.state())) left = patience;
  }
  return passes / PASSES_PER_TRIAL;
}

function anyOf<Item>({ random }: Context, items: readonly Item[]): Item {
  return items[randomIndex(random, items.length)];
}

/** Half the time one that lacks some clade, since those stand for the smaller islands. */
function anyShortest(explorer: Explorer): Topology {
  const { bounds, random } = explorer;
  const removing = bounds.without.flatMap((one) => (one?.score === bounds.score ? [one.tree] : []));
  return anyOf(explorer, removing.length > 0 && random() < 0.5 ? removing : bounds.shortest);
}

function searchFreely(explorer: Explorer, rounds: number, start?: Topology): void {
  const { evaluator, bounds } = explorer;
  const recorder = new HitRecorder(bounds);
  evaluator.load(start ?? anyShortest(explorer));
  const best = fuseOn(explorer, { patience: rounds, rounds, meet: (one) => recorder.meet(one) });
  meetNeighbours(evaluator, bounds, best.tree);
  explorer.hits.push(...recorder.hits);
}

/**
 * Each search fuses until it has a shortest tree, and goes on by the ratchet. Keeping no best tree,
 * the ratchet is not drawn to the large islands, and so reaches tiny ones sooner. Gives the overrun.
 */
function searchAnew(explorer: Explorer, trials: number): number {
  const { evaluator, bounds } = explorer;
  while (trials > 0) {
    const recorder = new HitRecorder(bounds);
    const meet = (one: Solution): void => {
      if (recorder.meet(one)) trials -= walkIsland(explorer, recorder, one.tree, WALK_PASSES.hit);
    };
    quickSearch(explorer, 0);
    const limits = { patience: NEW_SEARCH.patience, target: bounds.score, meet };
    let current = fuseOn(explorer, { ...limits, onRound: () => trials-- });
    for (let round = 0; round < NEW_SEARCH.rounds; round++, trials--) {
      ratchetRound(explorer, current);
      meet((current = evaluator.state()));
    }
    meetNeighbours(evaluator, bounds, current.tree);
    explorer.hits.push(...recorder.hits);
  }
  return Math.round(-trials);
}

function breed(explorer: Explorer, trials: number): void {
  const { bounds, population } = explorer;
  // A large tree is dear to build, and far from the shortest when it is new.
  const newTrees = trials / (isLarge(explorer.evaluator.taxonCount) ? 8 : 3);
  const recorder = new HitRecorder(bounds);
  const parent = (): Topology => anyOf(explorer, population).tree;
  for (let trial = 0; trial < trials; trial++) {
    const child =
      population.length < POPULATION_SIZE && trial < newTrees
        ? quickSearch(explorer, 0)
        : recombine(explorer, parent(), parent(), entryScore(population));
    if (recorder.meet(child)) walkIsland(explorer, recorder, child.tree, WALK_PASSES.hit);
    admit(population, child);
  }
  explorer.hits.push(...recorder.hits);
}

/**
 * A search under a converse constraint. Its fusing sets out from a new tree half the time, if the
 * tree is small; and otherwise from the best tree without the clade, or a shortest tree.
 */
function searchWithout(explorer: Explorer, clade: number): void {
  const { evaluator, random, bounds, population } = explorer;
  const lacking = bounds.without[clade];
  if (!lacking || bounds.hasFallen(clade)) return;
  const taxa = bounds.clades.taxa(clade);
  const meet = (one: Solution): void => void bounds.meet(one);
  const anew = !isLarge(evaluator.taxonCount) && random() < 0.5 ? quickSearch(explorer, 0) : null;
  evaluator.constrain(groupConstraint(evaluator.taxonCount, taxa, true));

  let start = lacking;
  for (let trial = 0; trial < CONVERSE.recombinations; trial++) {
    const donor = population.length > 0 ? anyOf(explorer, population).tree : anyShortest(explorer);
    const child = recombine(explorer, start.tree, donor, start.score);
    meet(child);
    if (child.score <= start.score) start = child;
  }

  evaluator.load(anew?.tree ?? (random() < 0.5 ? start.tree : anyShortest(explorer)));
  if (!evaluator.obey()) evaluator.load(start.tree);
  const needsSector = evaluator.taxonCount > 1.25 * SECTOR_NODES;
  fuseOn(explorer, {
    patience: CONVERSE.rounds,
    target: bounds.score,
    sector: needsSector ? (tree) => sectorAround(tree, taxa, random) : undefined,
    meet,
  });
  evaluator.constrain(null);
  const best = bounds.without[clade];
  if (best && best.score < lacking.score) meetNeighbours(evaluator, bounds, best.tree);
}
