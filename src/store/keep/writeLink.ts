import { useChosenSetup } from '../compare/setup';
import { useInspect } from '../inspect';
import { useLearn } from '../learn';
import { player, useWatch } from '../watch';
import { shownEpisode } from '../watch/state';
import { useWorkspace } from '../workspace';
import { compose, encode, joined, type AddPart } from './document';
import { toFragment } from './fragment';
import type { Frozen, StoredLink } from './schema';
import { storeTrees } from './treePart';
import { addMatrix, storeSetup } from './write';

export type LinkHead = Frozen<Omit<StoredLink, 'parts'>>;

/** No real matrix of more cells fits, so it is not worth the wait to try. */
const MOST_CELLS = 500_000;
/** Past the end of any episode, which means its last event. */
const LAST_EVENT = 1e9;

/** An example or random matrix goes by name. */
function dataOf(add: AddPart): LinkHead['data'] {
  const { origin, edited, source } = useWorkspace.getState().work;
  if (!edited && (origin.kind === 'example' || origin.kind === 'random')) return origin;
  return { kind: 'matrix', matrix: addMatrix(add, source) };
}

/** The moment on the stage, with the run that leads to it, if a seed can lead there again. */
function watchFields(): Partial<LinkHead> {
  const search = useWatch.getState();
  const { session, showing, progress } = search;
  if (!session || session.plan.given) return {};
  const shown = shownEpisode(search);
  const episode = showing.kind === 'best' ? progress?.improvements.at(-1)?.episode : shown?.index;
  if (episode === undefined) return {};
  const event = shown ? player.getState().index : LAST_EVENT;
  return { settings: session.plan.settings, position: { episode, event } };
}

function inspectFields(add: AddPart): Partial<LinkHead> {
  const { shown, look } = useInspect.getState();
  if (!shown?.source.matrix) return {};
  const { tree, source } = shown;
  return { tree: { name: source.name, trees: add(tree, () => storeTrees([{ tree }])), look } };
}

function compareFields(add: AddPart): Partial<LinkHead> {
  const { setup } = useChosenSetup.getState();
  if (!setup) return {};
  // A preset makes its own matrices again.
  return { setup: storeSetup(add, setup.preset ? { ...setup, entries: [] } : setup) };
}

const VIEW_FIELDS = {
  watch: watchFields,
  inspect: inspectFields,
  compare: compareFields,
  learn: (): Partial<LinkHead> => ({ lesson: useLearn.getState().lesson }),
};

function linkHead(add: AddPart): LinkHead {
  const { view } = useWorkspace.getState();
  const { settings } = useWatch.getState();
  const own = VIEW_FIELDS[view](add);
  // Lessons bring their own data, so their links neither wait on a matrix nor give one away.
  const data = view === 'learn' ? undefined : dataOf(add);
  return { view, data, settings, speed: player.getState().speed, ...own };
}

export interface SharedLink {
  readonly head: LinkHead;
  /** Null if it would be too long. */
  readonly fragment: string | null;
}

/** A link to what is on view now. */
export async function writeLink(): Promise<SharedLink> {
  const unwritten = compose(linkHead);
  const { head } = unwritten;
  const isHopeless =
    head.data?.kind === 'matrix' && useWorkspace.getState().work.source.cells.length > MOST_CELLS;
  return { head, fragment: isHopeless ? null : await toFragment(joined(await encode(unwritten))) };
}
