import type { Kernel } from '../kernel/kernel';
import type { Random } from '../phylo/random';
import type { Watcher } from './events';

/** What each phase of an episode works with. The kernel holds the tree in hand. */
export interface Context {
  readonly kernel: Kernel;
  readonly random: Random;
  /** Present in a replay. Nothing that is done for a watcher may change the course of the search. */
  readonly watch?: Watcher;
}
