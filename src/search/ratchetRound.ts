import type { Kernel, Sweep } from '../kernel/kernel';
import type { Context } from './context';
import type { Solution } from './episode';
import { climb } from './localSearch';
import { T } from './tuning';

function sweepOf(
  kernel: Kernel,
  neighbourhood: Sweep['neighbourhood'],
  passes: number,
  f = 1,
): Sweep {
  return {
    neighbourhood,
    passes,
    slack: f * (kernel.matrix.step * T.slack + (T.slackRoot * LEN) / (2 * kernel.taxonCount - 3)),
  };
}

/** Takes a new tree to a local optimum, by SPR and then TBR. */
export function polish(context: Context): void {
  LEN = context.kernel.length();
  climb(context, sweepOf(context.kernel, 'spr', 1000, 1), null);
  climb(context, sweepOf(context.kernel, 'tbr', 1000, T.fs), null);
}

/**
 * One round of the parsimony ratchet: ignore some characters, climb, restore them, climb again.
 * Returns the length between the climbs.
 */
export function ratchetRound(context: Context, start: Solution): number {
  const { kernel, random, watch } = context;
  const { matrix } = kernel;
  kernel.load(start.tree);
  LEN = start.length;
  const f = random() < T.wide ? T.wf : 1;
  const sector = kernel.taxonCount > 1.25 * T.sector ? kernel.randomSector(T.sector) : null;

  const share = T.lo * (T.hi / T.lo) ** random();
  const ignored: number[] = [];
  for (let pattern = 0; pattern < matrix.patternCount; pattern++) {
    if (random() < share) ignored.push(pattern);
  }
  matrix.ignore(ignored);
  watch?.({
    type: 'characters-ignored',
    characters: matrix.charactersOf(ignored),
    reducedLength: kernel.length(),
    sector,
    ...kernel.state(),
  });
  climb(context, sweepOf(kernel, 'spr', T.p1, T.ps * f), sector);

  matrix.ignore([]);
  const roughLength = kernel.length();
  watch?.({ type: 'characters-restored', ...kernel.state() });
  if (T.tbr !== 2) climb(context, sweepOf(kernel, 'spr', T.tbr === 3 ? 1 : T.p2), sector);
  if (T.tbr) climb(context, sweepOf(kernel, 'tbr', T.p2, f), sector);
  return roughLength;
}
let LEN = 0;
