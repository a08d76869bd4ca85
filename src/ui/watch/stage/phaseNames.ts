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

/** What branch and bound makes of a tree, and the token of the colour that says so. */
export const VERDICTS = {
  deeper: { text: 'grown further', colour: 'category-0' },
  cut: { text: 'given up', colour: 'danger' },
  tie: { text: 'as short as the bound', colour: 'cost-good' },
  shorter: { text: 'a new bound', colour: 'cost-good' },
};
