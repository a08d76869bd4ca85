import type { Evaluator } from '../kernel/evaluator';
import { forLastAnalysis } from '../kernel/lastAnalysis';
import { withEvaluator } from '../kernel/open';
import { reweigher } from '../kernel/reweighted';
import { scaledWeight, type Matrix } from '../phylo/matrix/matrix';
import { randomIndex, seededRandom, type Random } from '../phylo/random';
import { innerBranches } from '../phylo/tree/branchValues';
import { toTree } from '../phylo/tree/topology';
import type { Tree } from '../phylo/tree/tree';
import { supportedNodes } from '../scoring/collapse';
import { contextOf, quickSearch } from './quickSearch';

export const RESAMPLING_METHODS = ['bootstrap', 'jackknife', 'symmetric'] as const;
export type ResamplingMethod = (typeof RESAMPLING_METHODS)[number];

export interface Resampling {
  readonly method: ResamplingMethod;
  readonly replicates: number;
  /** The rounds of the ratchet with fusing spent on each replicate. */
  readonly iterations: number;
  readonly seed: number;
}

/** The chance that the jackknife drops a character: the chance that the bootstrap misses it. */
const DELETION = Math.exp(-1);
/** The chance that symmetric resampling doubles a character's weight, and that it drops it. */
const CHANGE = 0.33;

const lastReweigher = forLastAnalysis(reweigher);

/** How many times each character is drawn. */
function drawCharacters(
  { characters }: Matrix,
  method: ResamplingMethod,
  random: Random,
): Uint32Array {
  const counted = [...characters.keys()].filter((index) => scaledWeight(characters[index]) > 0);
  const draws = new Uint32Array(characters.length);
  for (const character of counted) {
    if (method === 'bootstrap') draws[counted[randomIndex(random, counted.length)]]++;
    else if (method === 'jackknife') draws[character] = Number(random() >= DELETION);
    else {
      const luck = random();
      draws[character] = luck < CHANGE ? 0 : luck < 2 * CHANGE ? 2 : 1;
    }
  }
  return draws;
}

/** The matrix with each character's weight multiplied by the times that it is drawn. */
export function resample(matrix: Matrix, method: ResamplingMethod, random: Random): Matrix {
  const draws = drawCharacters(matrix, method, random);
  const characters = matrix.characters.map((one, at) => ({
    ...one,
    weight: one.weight * draws[at],
  }));
  return { ...matrix, characters };
}

/**
 * For each of some replicates, the keys of the splits that it supports. These depend on the seed
 * and its number alone. A search resolves every internal node, even by chance, so only branches
 * that must carry a change count.
 */
export function replicateSplits(
  matrix: Matrix,
  { method, iterations, seed }: Resampling,
  replicates: readonly number[],
): string[][] {
  const reweighted = lastReweigher(matrix);
  return replicates.map((replicate) => {
    const random = seededRandom(seed, replicate);
    const bestTree = (evaluator: Evaluator): Tree => {
      const { tree } = quickSearch(contextOf(evaluator, seed, replicate, 1), iterations);
      evaluator.load(tree);
      return toTree(tree);
    };
    if (!reweighted) {
      const sample = resample(matrix, method, random);
      const tree = withEvaluator(sample, bestTree);
      return keysOf(tree, supportedNodes(sample, tree));
    }
    const kernel = reweighted(drawCharacters(matrix, method, random));
    try {
      return keysOf(bestTree(kernel), kernel.unambiguousNodes());
    } finally {
      kernel.release();
    }
  });
}

function keysOf(tree: Tree, nodes: ReadonlySet<number>): string[] {
  return innerBranches(tree).flatMap(({ node, key }) => (nodes.has(node) ? [key] : []));
}
