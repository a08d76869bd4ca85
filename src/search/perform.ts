import type { Kernel } from '../kernel/kernel';
import { deriveSeed, seededRandom } from '../phylo/random';
import { branchAndBound } from './branchAndBound';
import { addInRandomOrder, construct } from './construct';
import type { Context } from './context';
import { crossover } from './crossover';
import type { Job, Outcome, Report } from './episode';
import type { SearchEvent, Watcher } from './events';
import { localSearch } from './localSearch';
import { polish, ratchetRound } from './ratchetRound';
import { isFromPaper, type SearchSettings } from './settings';

/** These numbers go into every episode's seed: changing one changes every run. */
const KIND_NUMBERS: Record<Job['kind'], number> = {
  construction: 1,
  crossover: 2,
  ratchet: 3,
  climb: 4,
  'branch-and-bound': 5,
};

/** Runs one episode. Its outcome depends on the job and the settings alone. */
export function performJob(
  kernel: Kernel,
  settings: SearchSettings,
  job: Job,
  watch?: Watcher,
): Report {
  const seed = deriveSeed(settings.seed, KIND_NUMBERS[job.kind], job.replicate, job.number);
  const before = kernel.evaluated;
  kernel.seed(seed);
  const outcome = runJob({ kernel, random: seededRandom(seed), watch }, settings, job);
  return { job, ...outcome, evaluated: kernel.evaluated - before };
}

function runJob(context: Context, settings: SearchSettings, job: Job): Omit<Outcome, 'evaluated'> {
  const { kernel } = context;
  const { algorithm, alpha } = settings;
  const isPapers = isFromPaper(algorithm);
  switch (job.kind) {
    case 'branch-and-bound':
      return branchAndBound(context, job);
    case 'ratchet':
      return { roughLength: ratchetRound(context, job.start), result: kernel.state() };
    case 'climb':
      kernel.load(job.start);
      break;
    case 'construction':
      if (isPapers) construct(context, alpha);
      else addInRandomOrder(context);
      break;
    case 'crossover':
      if (!crossover(context, job.parents, isPapers ? 'between' : 'middle')) {
        return { result: null, roughLength: null };
      }
  }

  const roughLength = kernel.length();
  if (!isPapers) polish(context);
  else if (job.kind !== 'crossover' || algorithm !== 'hgrasp') localSearch(context);
  return { result: kernel.state(), roughLength };
}

/** Runs an episode again with every event, followed by what the algorithm made of its tree. */
export function replayJob(
  kernel: Kernel,
  settings: SearchSettings,
  episode: Report,
): SearchEvent[] {
  const events: SearchEvent[] = [];
  const { job, pool, accepted } = episode;
  const { result } = performJob(kernel, settings, job, (event) => events.push(event));
  if (job.kind === 'ratchet' && result) {
    const kept = accepted ? result : job.start;
    events.push({
      type: 'round-judged',
      accepted: !!accepted,
      roundLength: result.length,
      ...kept,
    });
  }
  if (pool?.verdict)
    events.push({ type: 'pool-changed', pool, ...(pool.offered ?? kernel.state()) });
  return events;
}
