import { create } from 'zustand';
import { consensus } from '../../../engine/analysis/consensus';
import { provenanceOf } from '../../../engine/analysis/provenance';
import {
  mostParsimoniousTrees,
  UNSETTLED,
  type ShortestTrees,
} from '../../../engine/analysis/shortestTrees';
import type { JobControl } from '../../../engine/analysis/spread';
import { splitKeys } from '../../../engine/phylo/tree/splits';
import { taxaBelow } from '../../../engine/phylo/tree/tree';
import { counted, grouped } from '../../../engine/phylo/wording';
import { scoreNoun } from '../../../engine/scoring/wording';
import { addTreeSet, replaceTreeSet } from '../../project/treeSets';
import { useWorkspace } from '../../project/workspace';
import { notify } from '../../shell/notices';
import { workers } from '../../shell/workers';
import { openAt, useInspect, useInspection } from './inspect';
import { runJob } from './jobs';
import { idsIn, isConsensus } from './record';
import type { SetView } from './schema';
import { useShown, type Shown } from './shown';

export function dismissSuggestion(): void {
  useShown.setState({ suggestion: null });
}

export async function suggestBestMove(): Promise<void> {
  const { shown } = useShown.getState();
  const { tree, explanation } = shown ?? {};
  const matrix = shown?.source.matrix;
  if (!tree || !explanation || !matrix) return;
  const suggestion = await runJob('Trying every move', async ({ signal }) => ({
    move: await workers.use((api) => api.suggestMove(matrix, tree), signal),
  }));
  if (useShown.getState().shown?.explanation === explanation) useShown.setState({ suggestion });
}

/** What shows another set's consensus as the tree on view is shown. */
export function viewLike({ source, pick, cutoff, dropped, tree }: Shown): Partial<SetView> {
  const root = useInspection.getState().sets[source.id]?.root;
  return {
    pick,
    cutoff,
    root,
    dropped: idsIn(source, dropped),
    order: idsIn(source, taxaBelow(tree)),
  };
}

/** The set that is being settled in place. */
export const useSettling = create<{ set: number | null }>(() => ({ set: null }));

/** Adds to a set the equally short trees that remove a clade of its consensus, as settling meets them. */
function takingIn({ source }: Shown, signal: AbortSignal): (found: ShortestTrees) => void {
  const { id, name, origin, made } = source;
  let { trees } = source;
  const standing = splitKeys(consensus(trees, 'strict').tree);
  return ({ trees: met, shortest }) => {
    if (signal.aborted || shortest.score !== made?.shortest?.score) return;
    const removing = met.filter((tree) => {
      const has = splitKeys(tree);
      const lacks = [...standing].filter((key) => !has.has(key));
      for (const key of lacks) standing.delete(key);
      return lacks.length > 0;
    });
    if (removing.length === 0) return;
    trees = [...trees, ...removing];
    const record = { ...made.shortest, capped: true, provisional: true };
    replaceTreeSet(id, { name, origin, trees, made: { ...made, shortest: record } });
  };
}

/** Swaps on the tree on view, or on all the trees of a consensus, and settles what that finds. */
export async function collectEquallyShort(): Promise<void> {
  const { shown } = useShown.getState();
  const { matrix, work } = useWorkspace.getState();
  if (shown?.source.matrix !== matrix) return;
  const { source, tree, draft } = shown;
  const origin = { trees: isConsensus(shown) ? shown.sample : [tree] };
  const { collecting, supportSettings } = useInspect.getState();
  const search = draft || source.stale ? undefined : source.made?.search;
  // Settling the unsettled trees of a search completes their set, and makes no second one.
  const completes = !!search && source.made?.shortest?.settled === false && isConsensus(shown);
  const options = { ...collecting, seed: supportSettings.seed };
  const settle = (control: Required<JobControl>): Promise<ShortestTrees> => {
    if (!completes) return mostParsimoniousTrees(matrix, origin, options, control);
    useSettling.setState({ set: source.id });
    const onProvisional = takingIn(shown, control.signal);
    return mostParsimoniousTrees(matrix, origin, options, { ...control, onProvisional }).finally(
      () => useSettling.setState({ set: null }),
    );
  };
  const found = await runJob('Collecting most parsimonious trees', settle, completes);
  if (!found) return;
  const { trees, shortest } = found;
  const amount = `${scoreNoun(matrix)} ${grouped(shortest.score)}`;
  const made = provenanceOf(work.source, { search, shortest });
  const set = { name: `Collected by swapping, ${amount}`, origin: 'search', trees, made } as const;

  if (completes) replaceTreeSet(source.id, { ...set, name: source.name });
  openAt(completes ? source.id : addTreeSet(set), isConsensus(shown) ? viewLike(shown) : {});
  const count = `${counted(trees.length, 'tree')} of ${amount}`;
  const text = shortest.capped
    ? `Stopped at the limit of ${count}. There are more.`
    : `Swapping found ${count}.`;
  if (shortest.settled) notify({ tone: shortest.capped ? 'info' : 'success', text });
  else notify({ tone: 'warning', text: `${text} ${UNSETTLED}` });
}
