import { choosePreset, useChosenSetup } from '../compare/setup';
import { setLook } from '../inspect';
import { openLesson } from '../learn';
import { player, stop, useWatch, watchRun } from '../watch';
import {
  addTreeSet,
  notifyError,
  openWork,
  showTreeSet,
  showView,
  useWorkspace,
} from '../workspace';
import { cancelReading } from '../workspace/files';
import type { Work } from '../workspace/work';
import { isLinkFragment } from './fragment';
import { currentProject, isOwn } from './project';
import type { Link } from './readLink';
import { branchOff } from './saving';
import { offerWayBack } from './switching';

/** The same example or random matrix stays open, with the trees found on it. */
function isOpen({ origin }: Work): boolean {
  const { work } = useWorkspace.getState();
  const isSame = JSON.stringify(origin) === JSON.stringify(work.origin);
  return isSame && origin.kind !== 'file' && !work.edited;
}

function showLink({ view, settings, speed, position, tree, setup, lesson }: Link): void {
  stop();
  useWatch.setState({ settings, fullSpeed: false });
  player.getState().setSpeed(speed);
  if (position) watchRun(settings, position.episode, position.event);
  if (tree) {
    showTreeSet(addTreeSet(tree.set));
    setLook(tree.look);
  }
  if (setup?.preset) choosePreset(setup.preset);
  else if (setup) useChosenSetup.setState({ setup });
  if (lesson !== undefined) openLesson(lesson);
  showView(view);
}

async function follow(link: Link): Promise<void> {
  const before = currentProject();
  const work = link.work && !isOpen(link.work) ? link.work : null;
  const displaces = (work && isOwn(before.works[0])) || (link.setup && before.setup);
  const saved = displaces ? await branchOff() : null;
  cancelReading();
  if (work) openWork(work);
  showLink(link);
  // The workspace makes the offer itself for a matrix with edits.
  if (displaces && !(work && before.works[0].edited)) offerWayBack(before, saved);
}

/** Opens a link's fragment, and tells whether it did. If not, a notice says why. */
export async function openLink(fragment: string): Promise<boolean> {
  try {
    await follow(await (await import('./readLink')).readLink(fragment));
    return true;
  } catch (error) {
    notifyError('The link was not opened. Your work is unchanged.', error);
    return false;
  }
}

/** Opens the link in the address bar, then takes it out, so that a reload keeps what came of it. */
export async function openAddress(): Promise<void> {
  const { hash, pathname, search } = location;
  if (isLinkFragment(hash) && (await openLink(hash)) && location.hash === hash)
    history.replaceState(null, '', pathname + search);
}
