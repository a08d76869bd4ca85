import type { Phase } from '../../../store/watch/phases';
import { phaseColour } from '../../styles/colours';

export const PHASE_NAMES: Record<Phase, string> = {
  construction: 'Construction',
  spr: 'SPR',
  tbr: 'TBR',
  relinking: 'Path relinking',
  ratchet: 'Ratchet',
  exact: 'Branch and bound',
  pool: 'Pool',
  rest: 'Tree',
};

export function colourOfPhase(phase: Phase): string {
  return phase === 'rest' ? 'var(--accent)' : phaseColour(phase);
}
