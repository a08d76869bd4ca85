import { counted } from '../../../phylo/wording';
import type { Progress, StopReason } from '../../../search/progress';
import type { Search } from '../../../store/watch/state';

const ENDINGS: Record<StopReason, string> = {
  iterations: 'Finished: the iteration limit is reached.',
  seconds: 'Finished: the time is up.',
  target: 'Finished: the target length is reached.',
  automatic: 'Finished: fresh starts find nothing shorter.',
  complete: 'Finished: no shorter tree exists.',
  user: 'Stopped.',
};

/** What the search is doing, or why it has ended. */
export function stateOf({ activity, progress, failure }: Search, playing: boolean): string {
  if (failure) return 'Broken off.';
  if (activity === 'racing') return 'Searching at full speed…';
  if (activity === 'seeking') return 'Searching ahead…';
  if (activity === 'collecting') return 'Collecting equally short trees…';
  if (progress?.stopped) return ENDINGS[progress.stopped];
  return playing || activity ? 'Searching, as fast as you watch.' : 'Paused.';
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** The run's counts, as terms and values. Those that are still nothing are left out. */
export function countsOf(progress: Progress): [string, string][] {
  const { iterations, intensifications, hits, evaluated, seconds, exact } = progress;
  const time = seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
  const counts: [string, string | false][] = [
    ['Iterations', !exact && String(iterations)],
    ['Intensifications', intensifications > 0 && String(intensifications)],
    ['Reached by', !exact && hits > 0 && counted(hits, 'start')],
    ['Trees costed', compact.format(evaluated)],
    ['Search time', time],
  ];
  return counts.filter((count): count is [string, string] => count[1] !== false);
}
