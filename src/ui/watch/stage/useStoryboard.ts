import { useState } from 'react';
import type { StageEvent } from '../../../store/watch/phases';
import { storyboard, type Shot } from './storyboard';

/** The shots for a list of events. A new list takes over the order of tips from the one before. */
export function useStoryboard(events: readonly StageEvent[], outgroup: number): readonly Shot[] {
  const [board, setBoard] = useState(() => ({
    events,
    outgroup,
    shots: storyboard(events, outgroup),
  }));
  if (board.events === events && board.outgroup === outgroup) return board.shots;
  const last = board.shots.at(-1);
  const sameTaxa = last?.event.tree.length === events[0]?.tree.length;
  const shots = storyboard(events, outgroup, sameTaxa ? last?.after.rows : undefined);
  setBoard({ events, outgroup, shots });
  return shots;
}
