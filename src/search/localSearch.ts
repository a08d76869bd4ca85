import type { Move, Sweep } from '../kernel/kernel';
import type { Context } from './context';

/** The paper's local search: make the best of all SPR moves, until none shortens the tree. */
export function localSearch(context: Context): void {
  makeMoves(context, 'spr', () => context.kernel.bestSprMove());
}

/**
 * The faster local search of `ratchet` and `memetic`: go round the cuts of the tree, or of a
 * sector, making each one's best move at once. It takes moves of equal length too.
 */
export function climb(context: Context, sweep: Sweep, sector: readonly number[] | null): void {
  context.kernel.startSweep(sweep, sector);
  makeMoves(context, sweep.neighbourhood, () => context.kernel.nextMove());
}

function makeMoves(
  { kernel, watch }: Context,
  neighbourhood: Sweep['neighbourhood'],
  nextMove: () => Move | null,
): void {
  if (!watch) {
    for (let move = nextMove(); move; move = nextMove()) kernel.apply(move);
    return;
  }

  watch({ type: 'climb-started', neighbourhood, ...kernel.state() });
  let moves = 0;
  for (let move = nextMove(); move; move = nextMove(), moves++) {
    const lengths = kernel.regraftLengths(move);
    kernel.apply(move);
    watch({ type: 'subtree-moved', ...move, lengths, ...kernel.state() });
  }
  watch({ type: 'climb-ended', neighbourhood, moves, ...kernel.state() });
}
