import type { Optimisation } from '../../phylo/ancestral';
import type { Shown, SupportKind } from '../../store/inspect';

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function formatIndex(index: number | null, digits: number = 2): string {
  return index === null ? '–' : index.toFixed(digits);
}

export const OPTIMISATION_NAMES: Record<Optimisation, string> = {
  unambiguous: 'Unambiguous',
  acctran: 'ACCTRAN',
  deltran: 'DELTRAN',
};

export const SUPPORT_NAMES: Record<SupportKind, string> = {
  consensus: 'Frequency among the trees (%)',
  file: 'Support in the file',
  bootstrap: 'Bootstrap (%)',
  jackknife: 'Jackknife (%)',
  bremer: 'Bremer support (upper bound)',
};

/** Which tree of its source this is. */
export function pickName({ source, pick }: Pick<Shown, 'source' | 'pick'>): string {
  const count = source.trees.length;
  if (typeof pick === 'number') return count > 1 ? `${source.name}, tree ${pick + 1}` : source.name;
  return `${pick === 'strict' ? 'Strict' : 'Majority-rule'} consensus of ${counted(count, 'tree')}`;
}

export function shownName(shown: Shown): string {
  return pickName(shown) + (shown.rearranged ? ', rearranged' : '');
}
