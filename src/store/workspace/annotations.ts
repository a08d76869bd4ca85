import { create } from 'zustand';
import type { NamedTree } from '../../formats/types';
import type { Tree } from '../../phylo/tree';
import type { NewTreeSet } from './trees';

/** Trees that came from files, as they were read: with their branch lengths and support. */
export const useAnnotations = create<{ readonly annotated: ReadonlyMap<Tree, NamedTree> }>(() => ({
  annotated: new Map(),
}));

/** A set of trees from a file. What else the file says of them is kept for Inspect. */
export function treeSetOf(
  named: readonly NamedTree[],
  name: string,
  origin: 'file' | 'opened',
): NewTreeSet {
  const entries = named.map((one) => [one.tree, one] as const);
  useAnnotations.setState(({ annotated }) => ({ annotated: new Map([...annotated, ...entries]) }));
  const treeNames = named.map((one) => one.name);
  return { name, origin, trees: named.map(({ tree }) => tree), treeNames };
}
