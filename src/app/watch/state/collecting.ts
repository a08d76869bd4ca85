import { timeLeft } from '../../../engine/analysis/progress';
import {
  mostParsimoniousTrees,
  UNSETTLED,
  type ShortestTrees,
} from '../../../engine/analysis/shortestTrees';
import type { Matrix } from '../../../engine/phylo/matrix/matrix';
import { grouped } from '../../../engine/phylo/wording';
import { scoreNoun } from '../../../engine/scoring/wording';
import { fewHitsWarning } from '../../../engine/search/run/advice';
import { changeSetView, openAt, useInspect } from '../../inspect/state/inspect';
import { useWorkspace } from '../../project/workspace';
import { notify } from '../../shell/notices';
import { workers } from '../../shell/workers';
import { showBest } from './pacing';
import { session, type Wanted } from './session';
import { changeSearch, useWatch, useWatchJobs } from './store';
import { ALL_BEST_TREES, inspectResult, keepResult, rooted } from './trees';

/** A provisional consensus is shown only after this long, and never for so few taxa: it would flash by. */
const PROVISIONAL = { afterMs: 1000, fewestTaxa: 26 };

/**
 * Opens the search's most parsimonious trees in Inspect once `searching` has ended and their strict
 * consensus is settled, or sooner with a provisional consensus. If the viewer stops it, the trees
 * found so far are kept, and their record says so.
 */
export async function collect(
  wanted: Wanted,
  searchOn: () => void,
  searching?: Promise<unknown>,
): Promise<void> {
  const { run, signal } = session;
  const { settings } = session.search;
  const { matrix } = useWorkspace.getState();
  const finish = async (): Promise<void> => {
    await searching;
    if (!wanted()) throw new Error('The search was paused.');
    useWatchJobs.setState({ activity: 'collecting', collected: null });
  };
  const wait = timeLeft();
  const onProgress = (done: number, total: number): void => {
    const collected = { share: done / total, wait: wait(done, total) };
    if (wanted()) useWatchJobs.setState({ collected });
  };
  const early = provisionalView(wanted);
  const onProvisional = matrix.taxa.length >= PROVISIONAL.fewestTaxa ? early.offer : undefined;
  const { cap, collapse, rule } = useInspect.getState().collecting;
  const found = await mostParsimoniousTrees(
    matrix,
    { run, settings, finish },
    { cap, collapse, rule, seed: settings.seed },
    { pool: workers, signal, onProgress, onProvisional },
  ).finally(early.end);

  if (!session.isRunning(run)) return;
  const { best, progress } = session.search;
  if (best && found.best.score < best.score) {
    changeSearch({ best: { tree: found.best.tree, score: found.best.score, episode: null } });
    if (useWatch.getState().showing.kind === 'best') showBest();
  }
  const result = { title: ALL_BEST_TREES, trees: found.trees, shortest: found.shortest };
  if (wanted() && !early.isShown()) inspectResult(result);
  else keepResult(result);
  if (!wanted()) return;
  const text = describe(found, matrix);
  if (!progress.shorterLikely)
    return void notify({ tone: found.shortest.settled ? 'success' : 'warning', text });
  notify({
    tone: 'warning',
    title: fewHitsWarning(progress),
    text,
    action: { label: 'Search on', perform: searchOn },
    holds: ({ watch }) => watch.search?.settings === settings,
  });
}

/** Turns to the first provisional consensus, and puts later ones in its place wherever the viewer is. */
function provisionalView(wanted: Wanted): {
  offer(found: ShortestTrees): void;
  isShown(): boolean;
  end(): void;
} {
  const due = performance.now() + PROVISIONAL.afterMs;
  const { view } = useWorkspace.getState();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isShown = false;
  const show = ({ trees, shortest }: ShortestTrees): void => {
    if (!wanted()) return;
    keepResult({ title: ALL_BEST_TREES, trees, shortest });
    const { set } = session.search;
    if (isShown || set === undefined) return;
    isShown = true;
    if (useWorkspace.getState().view === view) openAt(set, { pick: 'strict' });
    else changeSetView(set, { pick: 'strict' });
  };
  return {
    offer(found) {
      clearTimeout(timer);
      timer = setTimeout(() => show(found), due - performance.now());
    },
    isShown: () => isShown,
    end: () => clearTimeout(timer),
  };
}

function describe({ trees, shortest }: ShortestTrees, matrix: Matrix): string {
  const count = trees.length === 1 ? 'one tree' : `${grouped(trees.length)} different trees`;
  const how = shortest.collapse ? ', with unsupported branches collapsed' : '';
  const more = shortest.capped ? ' That is the cap, so there may be more.' : '';
  const doubt = shortest.settled ? '' : ` ${UNSETTLED}`;
  return `Found ${count} of ${scoreNoun(matrix)} ${shortest.score}${how}.${more}${doubt}`;
}

/** Opens the trees that an unfinished branch and bound has listed. */
export async function listExact(wanted: Wanted): Promise<void> {
  await session.find(wanted, session.search.progress.episodes - 1);
  const trees = wanted() && session.run.progress.exact?.trees;
  if (trees)
    inspectResult({ title: 'Shortest trees so far', trees: trees.map((tree) => rooted({ tree })) });
}
