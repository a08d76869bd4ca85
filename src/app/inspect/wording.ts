import { provenanceOf, type AnalysisRecord } from '../../engine/analysis/provenance';
import type { Matrix } from '../../engine/phylo/matrix/matrix';
import { counted, grouped, spaced } from '../../engine/phylo/wording';
import type { Optimisation } from '../../engine/scoring/ancestral';
import { scoreNoun } from '../../engine/scoring/wording';
import type { TreeSet } from '../project/trees';
import type { TreeRecord } from './state/record';

export function formatIndex(index: number | null, digits: number = 2): string {
  return index === null ? '–' : index.toFixed(digits);
}

export const OPTIMISATION_NAMES: Record<Optimisation, string> = {
  unambiguous: 'Unambiguous',
  acctran: 'ACCTRAN',
  deltran: 'DELTRAN',
};

export const GAP_NAMES = {
  missing: 'gaps missing',
  state: 'gaps a state',
  inapplicable: 'gaps inapplicable',
};

/** "3", or "3–5". */
export function formatRange(least: number, most: number): string {
  return least === most ? grouped(least) : `${grouped(least)}–${grouped(most)}`;
}

/** "length 57", or "score 12.5–12.75". */
export function formatScores(matrix: Matrix, scores: readonly number[]): string {
  const sorted = scores.toSorted((a, b) => a - b);
  return `${scoreNoun(matrix)} ${formatRange(sorted[0], sorted[sorted.length - 1])}`;
}

/** "Shark", "Shark and Salmon" or "Shark and 4 more". */
export function someTaxa(names: readonly string[], taxa: readonly number[]): string {
  const [first, second] = taxa.slice(0, 2).map((taxon) => spaced(names[taxon]));
  if (taxa.length === 1) return first;
  return `${first} and ${taxa.length === 2 ? second : `${taxa.length - 1} more`}`;
}

/** How a set was scored, where that is not the plain way or not the way that the matrix is now. */
function scoringInWords({ made, stale, matrix }: TreeSet): string {
  if (!made) return '';
  const own = scoringFacts(made.analysis);
  const now = stale && matrix ? scoringFacts(provenanceOf(matrix).analysis) : own;
  const told = own.filter(({ text, isMarked }, at) => isMarked || text !== now[at].text);
  return told.map(({ text }) => text).join(', ');
}

function scoringFacts(analysis: AnalysisRecord): { text: string; isMarked?: boolean }[] {
  const { criterion, gaps, constraint, ordered, weights, characters, taxa } = analysis;
  const kind = criterion.kind === 'implied' && criterion.extended ? 'extended implied' : 'implied';
  const weighting = weights.length > 1 ? 'unequal weights' : 'equal weights';
  return [
    criterion.kind === 'implied'
      ? { text: `${kind} weights k = ${criterion.k}`, isMarked: true }
      : { text: weighting },
    { text: GAP_NAMES[gaps], isMarked: gaps !== 'missing' },
    constraint
      ? {
          text: `${counted(constraint.groups, 'group')} ${constraint.converse ? 'forbidden' : 'enforced'}`,
          isMarked: true,
        }
      : { text: 'no constraint' },
    { text: ordered.count > 0 ? `${grouped(ordered.count)} ordered` : 'all unordered' },
    { text: counted(characters, 'character') },
    { text: counted(taxa, 'taxon', 'taxa') },
  ];
}

const names = new WeakMap<TreeSet, string>();

export function setName(set: TreeSet): string {
  if (!names.has(set)) {
    const scoring = scoringInWords(set);
    names.set(set, `${set.stale ? 'Stale: ' : ''}${set.name}${scoring && ` [${scoring}]`}`);
  }
  return names.get(set) ?? set.name;
}

/** A tree's place in its set, and its own name if it has one: files often give all the same. */
export function placeName({ treeNames }: TreeSet, index: number): string {
  return `tree ${index + 1}${treeNames?.[index] ? ` (${treeNames[index]})` : ''}`;
}

export function treeName(source: TreeSet, index: number): string {
  return setName(source) + (source.trees.length > 1 ? `, ${placeName(source, index)}` : '');
}

/** The picked tree or consensus, before any rearranging. */
export function pickName({ source, pick, cutoff, sample, dropped }: TreeRecord): string {
  if (typeof pick === 'number') return treeName(source, pick);
  const majority = cutoff === 50 ? 'Majority-rule' : `${cutoff}% majority-rule`;
  const trees = counted(sample.length, source.stale ? 'stale tree' : 'tree');
  const burnIn = source.trees.length - sample.length;
  return [
    `${pick === 'strict' ? 'Strict' : majority} consensus of ${trees}`,
    burnIn > 0 && `after a burn-in of ${grouped(burnIn)}`,
    dropped.length > 0 && `without ${someTaxa(source.taxa, dropped)}`,
    scoringInWords(source),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The heading of the tree on view, and of its figure. */
export function shownName(record: TreeRecord): string {
  return pickName(record) + (record.draft ? ', rearranged' : '');
}
