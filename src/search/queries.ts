import { withKernel, type Move } from '../kernel/kernel';
import { type Matrix } from '../phylo/matrix';
import { seededRandom } from '../phylo/random';
import type { Topology } from '../phylo/topology';
import { swapOnTrees, type Collection, type CollectOptions } from './collect';
import { crossover } from './crossover';
import type { Report } from './episode';
import type { SearchEvent } from './events';
import { replayJob } from './perform';
import type { SearchSettings } from './settings';

// One-off questions to the engine. Each takes a matrix, so that it can be put to any worker.

export type { Move };

/** Every event of one of a run's episodes. */
export function replay(matrix: Matrix, settings: SearchSettings, episode: Report): SearchEvent[] {
  return withKernel(matrix, (kernel) => replayJob(kernel, settings, episode));
}

/** The SPR move that saves most, or null at a local optimum. */
export function bestMove(
  matrix: Matrix,
  tree: Topology,
): (Move & { tree: Topology; length: number }) | null {
  return withKernel(matrix, (kernel) => {
    kernel.load(tree);
    const move = kernel.bestSprMove();
    if (move) kernel.apply(move);
    return move && { ...move, ...kernel.state() };
  });
}

/** The events of the paper's crossover: the path from one tree to another, back, and the offspring. */
export function relinkTrees(matrix: Matrix, from: Topology, to: Topology): SearchEvent[] {
  return withKernel(matrix, (kernel) => {
    const events: SearchEvent[] = [];
    const context = {
      kernel,
      random: seededRandom(),
      watch: (event: SearchEvent) => events.push(event),
    };
    crossover(context, [kernel.measure(from), kernel.measure(to)], 'between');
    return events;
  });
}

export function collectTrees(
  matrix: Matrix,
  starts: readonly Topology[],
  options: CollectOptions,
): Collection {
  return withKernel(matrix, (kernel) => swapOnTrees(kernel, starts, options));
}
