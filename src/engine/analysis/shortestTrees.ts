import type { Analysis } from '../phylo/matrix/analysis';
import { toTree, type Topology } from '../phylo/tree/topology';
import type { Tree } from '../phylo/tree/tree';
import type { Solution } from '../search/episode';
import type { Progress } from '../search/run/progress';
import type { Run } from '../search/run/run';
import type { SearchSettings } from '../search/settings';
import { CladeBounds } from './converse/bounds';
import { Clades } from './converse/clades';
import { nextTurn } from './progress';
import { searchRecord, type CollectOptions, type SearchRecord } from './provenance';
import { ProvisionalConsensus, settleTrees, settlingEffort, type ShortestTrees } from './settling';
import type { JobControl } from './spread';

export type { ShortestTrees };

/** A search, whether new, paused or ended; or some trees to swap on. */
export type TreeOrigin =
  | {
      readonly run: Run;
      readonly settings: SearchSettings;
      /** Takes the run to its end in the caller's own way. If that rejects, so does the whole. */
      readonly finish?: () => Promise<unknown>;
    }
  | { readonly trees: readonly Tree[] };

export interface MostParsimonious extends ShortestTrees {
  /** Absent if the origin was not a search. */
  readonly search?: SearchRecord;
}

export interface MostParsimoniousControl extends JobControl {
  /** Called about ten times a second during the search, and at its end. */
  readonly onSearch?: (progress: Progress) => void;
  /**
   * Called with a few unsettled trees, during the search and after it, each time that the strict
   * consensus of the best trees so far changes. Until a shorter tree is found it only loses clades.
   */
  readonly onProvisional?: (found: MostParsimonious) => void;
}

/** What to tell the user, after the count of trees, when settling has run out of trials. */
export const UNSETTLED =
  'Their consensus is not settled: some of them were so hard to find that others may have been missed.';

const PROVISIONAL = { collapse: false, capped: true, settled: false, provisional: true };

/** How often a search pauses, so that it can report and hear an abort. */
const TURN_SECONDS = 0.1;
/** When a search's best trees are first surveyed for a provisional consensus, and how often then. */
const SURVEY_SECONDS = 0.5;

/**
 * Runs a search to its end, collects the most parsimonious trees and settles their strict
 * consensus. `best` is the search's own tree, unless a shorter one turned up. An abort does not
 * reject: it gives the trees found so far, with `settled` false.
 */
export async function mostParsimoniousTrees(
  analysis: Analysis,
  origin: TreeOrigin,
  options: CollectOptions & { readonly seed: number },
  control: MostParsimoniousControl,
): Promise<MostParsimonious> {
  const recorded = (found: ShortestTrees): MostParsimonious => {
    if (!('run' in origin)) return found;
    const { progress } = origin.run;
    const best = progress.best?.score === found.best.score ? progress.best : found.best;
    return { ...found, best, search: searchRecord(origin.settings, progress) };
  };
  const { onProvisional } = control;
  const provisional =
    onProvisional &&
    new ProvisionalConsensus((score, topologies) => {
      const shortest = { score, cap: options.cap, ...PROVISIONAL };
      const trees = topologies.map((one) => toTree(one));
      onProvisional(recorded({ trees, best: { tree: topologies[0], score }, shortest }));
    });

  const asked = { ...options, provisional };
  if ('trees' in origin) return settleTrees(analysis, origin.trees, asked, control);

  const { run, finish = () => finishRun(run, control) } = origin;
  const endSurveys = provisional && surveyRun(analysis, run, provisional, control);
  await finish().finally(endSurveys);
  const { best, bestTrees, exact, stopped, hits, iterations } = run.progress;
  if (!best) throw new Error('The search was stopped before it had a tree.');
  const proven = stopped === 'complete' ? exact : undefined;
  const { trees, rounds } = shortestMet(run, best);
  const starts = proven?.trees ?? [...bestTrees, ...trees];
  const complete = !!proven && !proven.capped;
  const searched = { score: best.score, trials: iterations, hits };
  const effort = settlingEffort(analysis.taxa.length, rounds, searched);
  return recorded(await settleTrees(analysis, starts, { ...asked, complete, effort }, control));
}

/** Of the shortest trees that a run's episodes ended on, a few that remove the most clades. */
function shortestMet(run: Run, best: Solution): { trees: Topology[]; rounds: number } {
  const bounds = new CladeBounds(new Clades(toTree(best.tree)));
  const met = run.episodes.flatMap(({ result }) => (result?.score === best.score ? [result] : []));
  for (const one of [best, ...met]) bounds.meet(one);
  return { trees: bounds.removingTrees(), rounds: met.length };
}

/** Advances a run until it ends. An abort stops it, and keeps what it has found. */
export async function finishRun(
  run: Run,
  { signal, onSearch }: Pick<MostParsimoniousControl, 'signal' | 'onSearch'>,
): Promise<Progress> {
  const stop = (): void => run.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    while (!run.progress.stopped) {
      const turnEnds = run.progress.seconds + TURN_SECONDS;
      await run.advance(({ seconds }) => seconds >= turnEnds);
      await nextTurn();
      onSearch?.(run.progress);
    }
  } finally {
    signal?.removeEventListener('abort', stop);
  }
  return run.progress;
}

/**
 * While a run goes on, another worker now and then walks the islands of its best trees. Gives a
 * function that ends this.
 */
function surveyRun(
  analysis: Analysis,
  run: Run,
  provisional: ProvisionalConsensus,
  { pool, signal }: JobControl,
): () => void {
  let next = SURVEY_SECONDS;
  let surveyed: readonly Topology[] = [];
  let isOver = false;
  const survey = async (): Promise<void> => {
    const { seconds: started, best, bestTrees } = run.progress;
    const isNew = bestTrees[0] !== surveyed[0] || bestTrees.length > surveyed.length;
    if (!best || started < next || !isNew) return;
    [next, surveyed] = [Infinity, bestTrees];
    const tree = toTree(best.tree);
    const { bounds } = await pool.use((jobs) => jobs.survey(analysis, tree, bestTrees), signal);
    if (!isOver) provisional.add(new CladeBounds(new Clades(tree), bounds));
    const { seconds } = run.progress;
    next = seconds + Math.max(SURVEY_SECONDS, 3 * (seconds - started));
  };
  // If a survey fails, settling does the same job and reports the fault.
  const timer = setInterval(() => void survey().catch(() => undefined), 1000 * TURN_SECONDS);
  return () => {
    isOver = true;
    clearInterval(timer);
  };
}
