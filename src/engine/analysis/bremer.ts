import type { Analysis } from '../phylo/matrix/analysis';
import { roundScore } from '../phylo/matrix/matrix';
import type { SplitValues } from '../phylo/tree/branchValues';
import { toTree } from '../phylo/tree/topology';
import type { Tree } from '../phylo/tree/tree';
import { knownSolutions, narrowBounds, type Effort } from './converse/narrow';
import { isLarge } from './converse/search';
import type { JobControl } from './spread';

export interface BremerBounds {
  /** How much worse than `score` the best tree without each split is: an upper bound. */
  readonly values: SplitValues;
  /** The best score known. */
  readonly score: number;
}

export interface Bremer extends BremerBounds {
  /** A tree that beats all those that were known. */
  readonly shorter: Tree | null;
  /** Trees of the best score that between them lack every clade whose value is 0. */
  readonly removing: readonly Tree[];
}

export interface BremerQuestion {
  /** The tree whose clades are in question. One that the constraint enforces gets no value. */
  readonly tree: Tree;
  readonly known: readonly Tree[];
  /** From an earlier search of the same analysis. */
  readonly earlier?: BremerBounds;
  readonly seed: number;
  readonly effort?: Effort;
}

/** Beyond 200 taxa each clade gets fewer searches, so that the wait stays within minutes. */
function bremerEffort(taxonCount: number): Effort {
  if (!isLarge(taxonCount))
    return { failures: () => 10, patience: () => 10 * taxonCount, confirmation: 1 / 3 };
  const failures = Math.min(8, Math.max(2, Math.round(1600 / taxonCount)));
  return { failures: () => failures, patience: (islands) => 1200 * Math.sqrt(islands) };
}

/** Bremer support: the score of the best tree without each clade, less the best score of all. */
export async function bremerSupport(
  analysis: Analysis,
  { tree, known, earlier, seed, effort = bremerEffort(tree.taxonCount) }: BremerQuestion,
  control: JobControl,
): Promise<Bremer> {
  const solutions = await knownSolutions(analysis, known.length > 0 ? known : [tree], control);
  const question = { tree, known: solutions.map((one) => one.tree), effort, seed };
  const { bounds } = await narrowBounds(analysis, question, control);

  const score = Math.min(bounds.score, earlier?.score ?? Infinity);
  const values = new Map<string, number>();
  const tighten = (key: string, bound: number): void => {
    const value = roundScore(bound - score);
    if (value < (values.get(key) ?? Infinity)) values.set(key, value);
  };
  bounds.clades.keys.forEach((key, clade) => tighten(key, bounds.bound(clade)));
  earlier?.values.forEach((value, key) => tighten(key, earlier.score + value));
  return {
    values,
    score,
    shorter: bounds.score < solutions[0].score ? toTree(bounds.shortest[0]) : null,
    removing: bounds.score === score ? bounds.removingTrees().map((one) => toTree(one)) : [],
  };
}
