import type { Episode, Job } from '../../search/episode';
import { JOB_PHASES } from './charts/series';
import type { Stretch } from './player/Track';
import { PHASE_NAMES } from './stage/phaseNames';
import { figure } from './stage/words';

const MOST_STRETCHES = 160;
const MOST_LABELS = 24;
const MOST_NAMES = 7;

const JOB_NAMES: Record<Job['kind'], string> = {
  construction: 'Build',
  crossover: 'Relink',
  ratchet: 'Ratchet',
  climb: 'Climb',
  'branch-and-bound': 'Bound',
};

/** One stretch for each episode or, in a long run, for each of a fixed number of equal parts. */
export function episodeStretches(episodes: readonly Episode[], count: number): Stretch[] {
  const size = Math.ceil(count / MOST_STRETCHES);
  const firsts = episodes.filter(
    ({ index }, at) =>
      at === 0 || Math.floor(index / size) > Math.floor(episodes[at - 1].index / size),
  );
  return firsts.map(({ index, job, result }, at) => ({
    phase: JOB_PHASES[job.kind],
    start: index,
    end: firsts.at(at + 1)?.index ?? count,
    text:
      count <= MOST_LABELS && result
        ? `${count <= MOST_NAMES ? `${JOB_NAMES[job.kind]} → ` : ''}${figure(result.length)}`
        : undefined,
  }));
}

export function episodeName({ index, job }: Episode, count: number): string {
  return `Episode ${index + 1} of ${count}: ${PHASE_NAMES[JOB_PHASES[job.kind]]}`;
}
