import { proxy } from 'comlink';
import { range } from 'd3-array';
import type { Design, Instance } from '../experiment/design';
import type { Experiment, RunResult, Trace } from '../experiment/experiment';
import { missingRuns, settingsOf, type Shard } from '../experiment/plan';
import { quickIterations } from '../experiment/presets';
import { middleLength } from '../experiment/timeToTarget';
import { MAX_SEED } from '../phylo/random';
import { defaultSettings } from '../search/settings';
import type { WorkerPool } from './pool';

interface RunOptions {
  readonly shard?: Shard;
  readonly signal?: AbortSignal;
  readonly onRun: (run: RunResult) => void;
  /** Called now and then during long runs. */
  readonly onTrace?: (trace: Trace) => void;
}

/** Makes the runs that an experiment lacks, in the order of its plan, one on each worker. */
export async function runMissing(
  pool: WorkerPool,
  experiment: Experiment,
  options: RunOptions,
): Promise<void> {
  const { shard, signal, onRun, onTrace } = options;
  const { design } = experiment;
  const waiting = missingRuns(experiment, shard);
  const queue = waiting.values();
  const ending = new AbortController();
  signal?.throwIfAborted();
  signal?.addEventListener('abort', () => ending.abort(signal.reason), { signal: ending.signal });
  const lanes = range(Math.min(pool.size, waiting.length)).map(() =>
    pool.use(async (api) => {
      await api.warmUpFor(design.contenders);
      for (const id of queue) {
        const { matrix } = design.instances[id.instance];
        onRun(await api.makeRun(id, matrix, settingsOf(design, id), onTrace && proxy(onTrace)));
      }
    }, ending.signal),
  );
  // Once one worker has failed, the others must not go on unseen.
  await Promise.all(lanes).finally(() => ending.abort());
}

/** The pilot's seeds count down from the top, so that no run's target is its own result. */
const PILOT_SEEDS = range(5).map((index) => MAX_SEED - index);

/**
 * Gives each instance that has no target the median length of five GRASP runs: as in the paper, one
 * that the slowest contender reaches in reasonable time. Every shard arrives at the same targets.
 */
export async function withPilotTargets(
  pool: WorkerPool,
  design: Design,
  signal?: AbortSignal,
): Promise<Design> {
  async function pilotTarget({ matrix }: Instance, instance: number): Promise<number | null> {
    const settings = { ...defaultSettings('grasp'), iterations: quickIterations([matrix]) };
    const runs = await Promise.all(
      PILOT_SEEDS.map((seed) =>
        pool.use(
          (api) => api.makeRun({ instance, contender: 0, seed }, matrix, { ...settings, seed }),
          signal,
        ),
      ),
    );
    return middleLength(runs.map(({ length }) => length)) ?? null;
  }

  const instances = design.instances.map(async (instance, index) => ({
    ...instance,
    target: instance.target ?? (await pilotTarget(instance, index)),
  }));
  return { ...design, instances: await Promise.all(instances) };
}
