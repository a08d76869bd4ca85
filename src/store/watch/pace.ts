import { range, sum } from 'd3-array';
import { phasesOf, type StageEvent } from './phases';

/** `slow` gives every step its full time; the others hurry through the middle of long phases. */
export const SPEEDS = ['crawl', 'slow', 'normal', 'fast', 'faster', 'fastest'] as const;
export type Speed = (typeof SPEEDS)[number];

const RATES: Record<Speed, number> = {
  crawl: 0.5,
  slow: 1,
  normal: 1,
  fast: 2,
  faster: 4,
  fastest: 16,
};

/** Milliseconds for a step in full: long enough to follow the motion and read its sentence. */
const FULL_TIME: Record<StageEvent['type'], number> = {
  'construction-started': 2000,
  'taxon-added': 2400,
  'climb-started': 2200,
  'subtree-moved': 3400,
  'climb-ended': 2000,
  'relink-started': 3200,
  'nodes-paired': 2400,
  'taxon-relinked': 1800,
  'offspring-chosen': 3200,
  'no-offspring': 2800,
  'characters-ignored': 3200,
  'characters-restored': 2400,
  'round-judged': 2400,
  'taxon-tried': 2000,
  'pool-changed': 2400,
  'tree-shown': 0,
};

/** Steps that come by the dozen. The first few of a phase teach; the rest repeat the lesson. */
const REPEATED: ReadonlySet<StageEvent['type']> = new Set([
  'taxon-added',
  'subtree-moved',
  'nodes-paired',
  'taxon-relinked',
  'taxon-tried',
]);
const SHOWN_IN_FULL = 2;
const TIME_FOR_THE_REST = 8000;
const TIME_FOR_A_PATH = 20_000;

/** A skimmed episode flashes by, and only its outcome is given time. */
const SKIM_TIME = 1000;
const SKIM_OUTCOME_TIME = 1400;

export function fullTime(event: StageEvent): number {
  return FULL_TIME[event.type];
}

/** How many milliseconds each event takes when an episode plays. */
export function stepTimes(events: readonly StageEvent[], speed: Speed, skim: boolean): number[] {
  const unhurried = speed === 'crawl' || speed === 'slow';
  const times = skim ? skimmed(events) : unhurried ? events.map(fullTime) : hurried(events);
  return times.map((time) => time / RATES[speed]);
}

function skimmed({ length }: readonly StageEvent[]): number[] {
  return Array.from({ length }, (_, index) =>
    index === length - 1 ? SKIM_OUTCOME_TIME : SKIM_TIME / length,
  );
}

/** A move that saves steps, or a complete tree, deserves more time than the many that do not. */
function interestOf(event: StageEvent): number {
  if (event.type === 'taxon-tried')
    return event.verdict === 'tie' || event.verdict === 'shorter' ? 20 : 1;
  return event.type === 'subtree-moved' && event.gain > 0 ? 5 : 1;
}

/** Each later step of a phase takes a little less than the one before, within one budget. */
function hurried(events: readonly StageEvent[]): number[] {
  const times = events.map(fullTime);
  for (const { phase, start, end } of phasesOf(events)) {
    const rest = range(start, end)
      .filter((index) => REPEATED.has(events[index].type))
      .slice(SHOWN_IN_FULL);
    const shares = rest.map((index, place) => interestOf(events[index]) / Math.sqrt(place + 1));
    const total = sum(shares);
    const budget = phase === 'relinking' || phase === 'exact' ? TIME_FOR_A_PATH : TIME_FOR_THE_REST;
    rest.forEach((index, place) => {
      times[index] = Math.min(times[index], (budget * shares[place]) / total);
    });
  }
  return times;
}
