import { create } from 'zustand';
import type { FittedTrees } from '../../formats/fitTrees';
import { checkBytes } from '../../formats/limits';
import type { Outcome } from '../../formats/problem';
import type { Input, NamedTree } from '../../formats/types';
import {
  lengthsBySplit,
  supportBySplit,
  type BranchLengths,
  type SplitValues,
} from '../../phylo/branchValues';
import { counted } from '../../phylo/wording';
import { treeSetOf } from '../workspace/annotations';
import type { Source } from '../inspect';
import { errands } from '../workers';
import {
  addTreeSet,
  inspectTrees,
  notify,
  notifyError,
  removeTreeSet,
  restoreTreeSet,
  showTreeSet,
  useWorkspace,
  type NewTreeSet,
} from '../workspace';

export { writeTrees } from '../../formats/writeTrees';

/** The id of the source that matches no matrix. The workspace's sets count from 0. */
const LOOSE = -1;

interface TreeFiles {
  readonly loose: {
    readonly source: Source;
    readonly misfit: string;
    readonly input: Input;
  } | null;
}

export const useTreeFiles = create<TreeFiles>(() => ({ loose: null }));

const { getState, setState } = useTreeFiles;

/** A file's support values, by split. */
export function fileSupport({ tree, support }: NamedTree): SplitValues | null {
  const values = support && supportBySplit(tree, support);
  return values?.size ? values : null;
}

export function fileLengths({ tree, lengths }: NamedTree): BranchLengths | null {
  return lengths ? lengthsBySplit(tree, lengths) : null;
}

function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new Error(outcome.problem.message);
  return outcome.value;
}

function register(
  name: string,
  named: readonly NamedTree[],
  misfits: readonly string[],
): NewTreeSet {
  if (misfits.length > 0)
    notify({
      tone: 'warning',
      title: `${counted(misfits.length, 'tree')} left out`,
      text: misfits[0],
    });
  return treeSetOf(named, name, 'opened');
}

async function readForMatrix(input: Input, name: string): Promise<FittedTrees> {
  const { matrix, work } = useWorkspace.getState();
  const { taxa, excludedTaxa } = work.source;
  const outcome = await errands.use(async (api) =>
    api.readTreeFile(input, { taxa, excludedTaxa }, name),
  );
  return useWorkspace.getState().matrix === matrix ? valueOf(outcome) : readForMatrix(input, name);
}

function showLoose(loose: TreeFiles['loose']): void {
  setState({ loose });
  showTreeSet(LOOSE);
}

/** Shows the trees of a file or a text, or rejects with the line and cause and changes nothing. */
export async function openTrees(given: File | string): Promise<void> {
  const name = typeof given === 'string' ? 'Pasted trees' : given.name;
  if (typeof given !== 'string') checkBytes(given.size);
  const input = typeof given === 'string' ? given : new Uint8Array(await given.arrayBuffer());
  const fitted = await readForMatrix(input, name);
  if (fitted.trees.length > 0) return inspectTrees(register(name, fitted.trees, fitted.misfits));

  const { taxa, trees, misfits } = valueOf(
    await errands.use(async (api) => api.readLooseTrees(input, name)),
  );
  if (trees.length === 0 || taxa.length < 3) throw new Error(fitted.misfits[0]);
  const source = {
    ...register(name, trees, misfits),
    id: LOOSE,
    prunedTaxa: 0,
    taxa,
    matrix: null,
  };
  showLoose({ source, misfit: fitted.misfits[0], input });
}

/** Removes a source, and offers to bring it back. */
export function discardSource({ id, name }: Source): void {
  const { loose } = getState();
  const set = useWorkspace.getState().work.keptTreeSets.find((kept) => kept.id === id);
  if (set) removeTreeSet(id);
  else setState({ loose: null });
  // Opening another matrix clears the notices, so the set can only return to its own.
  const perform = (): void => (set ? restoreTreeSet(set) : showLoose(loose));
  notify({ tone: 'info', text: `Removed “${name}”.`, action: { label: 'Bring it back', perform } });
}

/** Users often open the tree first. If the matrix that they open next is its own, the two join. */
async function refit({ source: { name }, input }: NonNullable<TreeFiles['loose']>): Promise<void> {
  const { trees, misfits } = await readForMatrix(input, name);
  const { loose } = getState();
  if (loose?.input !== input) return;
  setState({ loose: trees.length > 0 ? null : { ...loose, misfit: misfits[0] } });
  if (trees.length > 0) showTreeSet(addTreeSet(register(name, trees, misfits)));
}

useWorkspace.subscribe((now, before) => {
  const { loose } = getState();
  if (!loose || now.matrix.taxa === before.matrix.taxa) return;
  refit(loose).catch((error) => notifyError('The open trees could not be matched', error));
});
