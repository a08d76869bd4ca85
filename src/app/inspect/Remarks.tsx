import { useMemo, type ReactElement, type ReactNode } from 'react';
import { rootsWarning } from '../../engine/analysis/consensus';
import { allowsTree, constraintInBrief } from '../../engine/phylo/matrix/constraint';
import { listed } from '../../engine/formats/text/wording';
import { counted, grouped, spaced } from '../../engine/phylo/wording';
import { scoreNoun } from '../../engine/scoring/wording';
import { fewHitsWarning, isShorterLikely, settingsToGoOn } from '../../engine/search/run/advice';
import { MIN_SEARCH_TAXA } from '../../engine/search/settings';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { hasMatrix } from '../project/trees';
import { changeTreeSet } from '../project/treeSets';
import { useWorkspace } from '../project/workspace';
import type { Tone } from '../shell/notices';
import { findShortestTrees, searchOn, useWatch, useWatchJobs } from '../watch/state/watch';
import { choose } from './state/edits';
import { excludeLacking, pairTips } from './state/files';
import { useHelp } from './state/helps';
import { startPlacing } from './state/inspect';
import { isConsensus, weightsOf } from './state/record';
import { collectEquallyShort, useSettling } from './state/search';
import type { Shown } from './state/shown';
import { someTaxa } from './wording';
import styles from './Inspect.module.css';

interface Remark {
  readonly tone: Tone;
  readonly text: string;
  /** By their labels. */
  readonly actions?: Record<string, (() => unknown) | false> | false;
}

function aboutTheSet({ source }: Shown, maySearch: boolean): Remark | null {
  const { stale, prunedTaxa, made } = source;
  const pruned = `Shown without ${counted(prunedTaxa, 'taxon', 'taxa')} that the matrix now leaves out.`;
  if (stale) {
    const text =
      'These trees are stale: the matrix or its scoring has changed since they were found, so shorter ones may exist.';
    return {
      tone: 'warning',
      text: prunedTaxa > 0 ? `${text} ${pruned}` : text,
      actions: maySearch && { 'Search again': findShortestTrees },
    };
  }
  if (prunedTaxa > 0) return { tone: 'info', text: pruned };
  const search = made?.search;
  if (!search?.stopped || !isShorterLikely(search.settings, search, search.stopped)) return null;
  const { settings, seconds = settings.seconds ?? 0 } = search;
  const goOn = (): void => searchOn(settingsToGoOn(settings, { seconds }), source.trees[0]);
  return {
    tone: 'warning',
    text: fewHitsWarning(search),
    actions: maySearch && { 'Search on': goOn },
  };
}

/** A set whose tips are not just the taxa of the analysis is shown as it is, and cannot be scored. */
function aboutTheTips({ source }: Shown, maySearch: boolean): Remark | null {
  const { id, otherTips, prunesOtherTips, lacks, lackedNames, taxa } = source;
  const tips = listed(otherTips.map(spaced));
  const prune = (prunesOtherTips: boolean) => () => changeTreeSet(id, { prunesOtherTips });
  if (source.matrix) {
    const text = `Pruned of tips that the matrix lacks: ${tips}.`;
    return otherTips.length > 0
      ? { tone: 'info', text, actions: { 'Put them back': prune(false) } }
      : null;
  }
  const extra = prunesOtherTips ? 0 : otherTips.length;
  const canFit = taxa.length - extra >= MIN_SEARCH_TAXA;
  const sentences = [
    extra > 0 && `${counted(extra, 'tip')} not in the matrix: ${tips}.`,
    lacks.length > 0 &&
      `${counted(lacks.length, 'taxon', 'taxa')} not in the tree: ${listed(lackedNames.map(spaced))}.`,
    `Steps are counted once the two have the same taxa.`,
  ];
  const actions = {
    [lacks.length > 1 ? 'Place these taxa' : 'Place this taxon']:
      maySearch && canFit && lacks.length > 0 && (() => startPlacing(source)),
    'Prune the tips': canFit && extra > 0 && prune(true),
    'Exclude the taxa': canFit && lacks.length > 0 && (() => excludeLacking(source)),
    'Pair the names…': otherTips.length > 0 && lacks.length > 0 && (() => pairTips(source)),
  };
  return { tone: 'warning', text: sentences.filter(Boolean).join(' '), actions };
}

/** It stands in for all other remarks on a set that a running search is still changing. */
const PROVISIONAL: Remark = {
  tone: 'warning',
  text: 'Provisional: the search goes on, and clades fall away as it finds equally short trees that lack them.',
};

function aboutTheTree(shown: Shown, maySearch: boolean): Remark | null {
  const { source, pick, dropped, draft, explanation } = shown;
  const shortest = source.stale ? undefined : source.made?.shortest;
  if (!isConsensus(shown)) {
    if (!shortest || draft || !source.matrix || !explanation) return null;
    const text = `Collapsing has left polytomies that add steps. Resolved, this tree has ${scoreNoun(source.matrix)} ${grouped(shortest.score)}.`;
    return explanation.score > shortest.score ? { tone: 'info', text } : null;
  }
  if (pick === 'majority' && source.made?.shortest?.capped) {
    const text =
      'The percentages come from a capped set, whose trees are no fair sample of all the shortest ones.';
    return { tone: 'warning', text };
  }
  if (dropped.length > 0) {
    // Settling tests the clades of the whole consensus, not those that dropping taxa reveals.
    const caveat = source.made?.shortest?.capped
      ? ' The set is capped, so trees that are not listed may lack the clades that this reveals.'
      : '';
    return {
      tone: caveat ? 'warning' : 'info',
      text: `Reduced consensus, without ${someTaxa(source.taxa, dropped)}.${caveat} Support values belong to whole trees, and are not shown.`,
      actions: { 'Put them back': () => choose({ dropped: [] }) },
    };
  }
  const isUnsettled =
    source.origin === 'search' ? !source.stale && !shortest?.settled : source.unsettled;
  if (!isUnsettled) return null;
  return {
    tone: 'warning',
    text: 'This consensus is not settled: other equally short trees may lack some of its clades.',
    actions: maySearch && !!source.matrix && { 'Settle it': collectEquallyShort },
  };
}

function aboutTheFile(shown: Shown, roots: string | null): Remark | null {
  if (!isConsensus(shown)) return null;
  const weights =
    weightsOf(shown) &&
    'The file gives its trees weights, so the percentages are shares of their total weight.';
  const text = [roots, weights].filter(Boolean).join(' ');
  return text ? { tone: roots ? 'warning' : 'info', text } : null;
}

function aboutTheConstraint(shown: Shown): Remark | null {
  const constraint = shown.source.matrix?.constraint;
  if (!constraint || isConsensus(shown) || allowsTree(constraint, shown.tree)) return null;
  const text = `The constraint (${constraintInBrief(constraint)}) does not allow this tree, so no search would give it.`;
  return { tone: 'info', text };
}

function remark(one: Remark | null): ReactNode {
  if (!one) return null;
  const { tone, text, actions } = one;
  const buttons = Object.entries(actions || {}).flatMap(([label, perform]) =>
    perform ? (
      <Button key={label} size="small" onClick={() => void perform()}>
        {label}
      </Button>
    ) : (
      []
    ),
  );
  return (
    <Notice inline tone={tone} actions={buttons.length > 0 && buttons}>
      {text}
    </Notice>
  );
}

/** What a user must know before trusting the tree on view. */
export function Remarks({ shown }: { shown: Shown }): ReactElement {
  const isBesideMatrix = useWorkspace(({ work }) => hasMatrix(work));
  const maySearch = useHelp('search');
  const isOwnSet = useWatch(({ search }) => search?.set === shown.source.id);
  const isSearching = useWatchJobs(
    ({ activity }) => activity === 'racing' || activity === 'collecting',
  );
  const isSettling = useSettling(({ set }) => set === shown.source.id);
  const isChanging =
    isSettling || (isOwnSet && isSearching && shown.source.made?.shortest?.provisional);
  const [read, count] = [isConsensus(shown) && shown.source.read, shown.sample.length];
  const roots = useMemo(() => (read ? rootsWarning(read.slice(-count)) : null), [read, count]);
  return (
    <div className={styles.remarks}>
      {isBesideMatrix && remark(aboutTheTips(shown, maySearch))}
      {remark(isChanging ? PROVISIONAL : aboutTheSet(shown, maySearch))}
      {remark(aboutTheFile(shown, roots))}
      {!isChanging && remark(aboutTheTree(shown, maySearch) ?? aboutTheConstraint(shown))}
    </div>
  );
}
