import type { Matrix } from '../phylo/matrix';
import type { Episode } from '../search/episode';
import { localRun } from '../search/search';
import type { SearchSettings } from '../search/settings';

/** A pool that is still not full after so many episodes never will be. */
const MOST_EPISODES = 1000;

/** A run's episodes until its pool is first emptied. */
export async function lifeOfPool(matrix: Matrix, settings: SearchSettings): Promise<Episode[]> {
  const run = localRun(matrix, settings);
  const episodes: Episode[] = [];
  await run.advance(
    (episode) => episodes.push(episode) === MOST_EPISODES || episode.pool?.emptied === true,
  );
  run.stop();
  return episodes;
}

/**
 * A run's best length when it has scored each of these numbers of trees, in rising order. Unlike
 * time, that gives every algorithm the same work, and every machine the same result.
 */
export async function lengthsAfter(
  matrix: Matrix,
  settings: SearchSettings,
  efforts: readonly number[],
): Promise<number[]> {
  const run = localRun(matrix, settings);
  await run.advance(({ totalEvaluated }) => totalEvaluated >= efforts[efforts.length - 1]);
  run.stop();
  const { improvements } = run.progress;
  return efforts.map(
    (effort) => (improvements.findLast((one) => one.evaluated <= effort) ?? improvements[0]).length,
  );
}
