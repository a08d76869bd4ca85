import { useState } from 'react';
import type { StageEvent } from '../../../store/watch/phases';
import { storyboard, type Part, type Shot } from './storyboard';

/** Posing takes time in proportion to events × nodes. This much does not hold up the page. */
const NODES_POSED_AT_ONCE = 250_000;

interface Board extends Part {
  readonly events: readonly StageEvent[];
  readonly outgroup: number;
  readonly shots: readonly Shot[];
}

/** All of a usual episode; of a huge one, a part that does not begin within a pair of forks. */
export function partAround(events: readonly StageEvent[], index: number, nodes: number): Part {
  const size = Math.ceil(nodes / (events[0]?.tree.length ?? 1));
  let start = index - (index % size);
  const end = start + size;
  while (start > 0 && events[start]?.type === 'taxon-relinked') start--;
  return { start, end };
}

function boardFor(
  events: readonly StageEvent[],
  outgroup: number,
  index: number,
  last?: Shot,
): Board {
  const part = partAround(events, index, NODES_POSED_AT_ONCE);
  const sameTaxa = last?.event.tree.length === events[0]?.tree.length;
  const shots = storyboard(events, outgroup, sameTaxa ? last?.after.rows : undefined, part);
  return { events, outgroup, shots, ...part };
}

/** The shot for one of a list of events. A new list takes over the order of tips from the last. */
export function useShot(
  events: readonly StageEvent[],
  outgroup: number,
  index: number,
): Shot | undefined {
  const [kept, setKept] = useState(() => boardFor(events, outgroup, index));
  const holds =
    kept.events === events && kept.outgroup === outgroup && index >= kept.start && index < kept.end;
  const board = holds ? kept : boardFor(events, outgroup, index, kept.shots.at(-1));
  if (!holds) setKept(board);
  return board.shots.at(index - board.start);
}
