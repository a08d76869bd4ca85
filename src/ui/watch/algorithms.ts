import type { Algorithm } from '../../search/settings';
import type { Phase } from '../styles/colours';

export interface Outline {
  readonly summary: string;
  /** The phases that the viewer will see, in order. */
  readonly phases: readonly (readonly [Phase, string])[];
}

const CONSTRUCTION = [
  'construction',
  'Taxa join one by one, each where it adds few steps. A little chance makes every tree different.',
] as const;
const QUICK_CONSTRUCTION = [
  'construction',
  'Taxa join in random order, each where it adds the fewest steps.',
] as const;
const SPR = [
  'spr',
  'A subtree is pruned and regrafted where it saves most, until no move helps: a local optimum.',
] as const;
const TBR = [
  'tbr',
  'Subtrees move to nearby branches, and may turn round as they do, until that saves no more.',
] as const;
const POOL = ['pool', 'Different local optima are kept, to be the parents of new trees.'] as const;
const RATCHET = [
  'ratchet',
  'Some characters are ignored for a while, which shakes the tree loose to climb again.',
] as const;
const RELINKING = 'One parent is turned into the other, a taxon at a time.';

export const OUTLINES: Record<Algorithm, Outline> = {
  grasp: {
    summary: 'Builds a tree, improves it by SPR, and starts afresh.',
    phases: [CONSTRUCTION, SPR],
  },
  hgrasp: {
    summary: 'GRASP that pools its trees and crosses them by path relinking.',
    phases: [
      CONSTRUCTION,
      SPR,
      POOL,
      ['relinking', `${RELINKING} The shortest tree on the way is their offspring.`],
    ],
  },
  'hgrasp-ls': {
    summary: 'GRASP that pools its trees, crosses them, and improves each offspring.',
    phases: [
      CONSTRUCTION,
      SPR,
      POOL,
      ['relinking', `${RELINKING} The shortest tree on the way is improved by SPR in its turn.`],
    ],
  },
  ratchet: {
    summary: 'Escapes local optima by ignoring some characters for a while.',
    phases: [QUICK_CONSTRUCTION, TBR, RATCHET],
  },
  memetic: {
    summary: 'Crosses a diverse pool of ratcheted trees.',
    phases: [
      QUICK_CONSTRUCTION,
      RATCHET,
      POOL,
      ['relinking', `${RELINKING} A tree from the middle of the path is ratcheted in its turn.`],
    ],
  },
  exact: {
    summary: 'Branch and bound proves the minimum. It suits up to about 20 taxa.',
    phases: [
      ['construction', 'A quick search finds a short tree. Its length is the first bound.'],
      [
        'exact',
        'Each taxon is tried on each branch. Adding taxa never shortens a tree, so one that passes the bound is given up.',
      ],
    ],
  },
};
