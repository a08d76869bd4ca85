import { group, groups, rollup } from 'd3-array';
import type { Analysis } from '../../phylo/matrix/analysis';
import { eitherStates, lowPlace } from '../../phylo/matrix/continuous';
import { rootBeside } from '../../phylo/tree/edit';
import { toTree } from '../../phylo/tree/topology';
import { bottomUp, taxaBelow, type Tree } from '../../phylo/tree/tree';
import { ancestralStates, outgroupNode } from '../../scoring/ancestral';
import { changesOn, treeChanges, type Change } from '../../scoring/changes';
import { countedColumns, type Column, type FitchColumn } from '../../scoring/characters/columns';
import { Passes } from '../../scoring/characters/passes';
import { UNORDERED } from '../../scoring/characters/stateSets';
import { characterSteps, treeScorer } from '../../scoring/score';
import { resolveTrees } from '../converse/resolve';
import { isBinary } from '../scores';
import { fieldWidth } from './stateFields';
import { UnorderedChanges } from './unorderedChanges';

// Optimising characters on a consensus treats its polytomies as real, which invents changes. So
// they are optimised on each tree of the set, and the results are gathered clade by clade.

export interface CommonChange extends Change {
  /** In how many of the trees it is unambiguous at this clade. */
  readonly trees: number;
}

export interface CommonChanges {
  /** A change is common to all the trees if its `trees` is this. */
  readonly count: number;
  /** For each node of the consensus: the commonest first, and then by character. */
  readonly byNode: readonly (readonly CommonChange[])[];
}

/** Adds up the changes at one clade. */
export class ChangeTally {
  private readonly byCharacter = new Map<number, CommonChange[]>();

  constructor(private readonly analysis: Analysis) {}

  add(change: CommonChange): void {
    const { character, from, to } = change;
    const kinds = this.byCharacter.get(character) ?? [];
    this.byCharacter.set(character, kinds);
    // 0 → 1 in one tree and 0 → {12} in another are one change, but 1 → 0 is not the same.
    // A continuous character's changes are one if they all go up, or all down.
    const definition = this.analysis.characters[character];
    const rises = (one: Change): boolean => lowPlace(one.to) > lowPlace(one.from);
    const at = kinds.findIndex((kind) =>
      definition.values
        ? rises(kind) === rises(change)
        : kind.to & to && !((kind.from | from) & (kind.to | to)),
    );
    if (at < 0) return void kinds.push(change);
    const kind = kinds[at];
    kinds[at] = {
      character,
      from: eitherStates(definition, from, kind.from),
      to: eitherStates(definition, to, kind.to),
      steps: Math.min(change.steps, kind.steps),
      homoplastic: change.homoplastic || kind.homoplastic,
      trees: change.trees + kind.trees,
    };
  }

  list(): CommonChange[] {
    const all = [...this.byCharacter.values()].flat();
    return all.sort((a, b) => b.trees - a.trees || a.character - b.character);
  }
}

export function commonChanges(
  analysis: Analysis,
  trees: readonly Tree[],
  consensus: Tree,
): CommonChanges {
  const tallies = consensus.children.map(() => new ChangeTally(analysis));
  const counted = [...countedColumns(analysis)];
  const unordered = counted.flatMap(([character, column]) =>
    isUnordered(column) ? { character, cells: column.cells } : [],
  );
  const fast = groups(unordered, ({ cells }) => fieldWidth(cells)).map(
    ([width, some]) =>
      new UnorderedChanges(
        some.map(({ cells }) => cells),
        width,
        (node, { character, from, to, steps, homoplastic }, trees) => {
          const number = some[character].character;
          tallies[node].add({ character: number, from, to, steps, homoplastic, trees });
        },
      ),
  );
  const others = counted.flatMap(([character, column]) => (isUnordered(column) ? [] : character));
  const rest = withOnly(analysis, others);

  for (const { tree, matches } of alignedTrees(analysis, trees, consensus)) {
    // Where taxa were pruned from the consensus, several branches of a tree match one of its.
    const branchesByNode = rollup(
      matches,
      (some) => some.map(([own]) => own),
      ([, node]) => node,
    );
    const passes = new Passes(tree);
    for (const some of fast) some.add(passes, branchesByNode);
    if (others.length === 0) continue;
    const changes = treeChanges(rest, tree, 'unambiguous');
    for (const [node, branches] of branchesByNode) {
      const all = branches.flatMap((own) => changesOn(changes, own));
      for (const [place, [change]] of group(all, ({ character }) => character))
        tallies[node].add({ ...change, character: others[place], trees: 1 });
    }
  }
  for (const some of fast) some.end();
  return { count: trees.length, byNode: tallies.map((tally) => tally.list()) };
}

function isUnordered(column: Column): column is FitchColumn {
  return 'rule' in column && column.rule === UNORDERED && !('applicability' in column);
}

/** One character, by node of the consensus. */
export interface CommonStates {
  /** The states that the clade's ancestor has in some shortest reconstruction on some tree. */
  readonly states: Uint32Array;
  /** In how many trees the character must change on the branch above. */
  readonly changing: readonly number[];
}

export function commonStates(
  analysis: Analysis,
  trees: readonly Tree[],
  consensus: Tree,
  character: number,
): CommonStates {
  const states = new Uint32Array(consensus.children.length);
  const changing = consensus.children.map(() => 0);
  const alone = withOnly(analysis, [character]);
  for (const { tree, matches } of alignedTrees(analysis, trees, consensus)) {
    const sets = ancestralStates(alone, tree, 0);
    const changes = treeChanges(alone, tree, 'unambiguous');
    for (const [own, node] of matches)
      states[node] = eitherStates(alone.characters[0], states[node], sets[own]);
    const changed = matches.filter(([own]) => changesOn(changes, own).length > 0);
    for (const node of new Set(changed.map(([, node]) => node))) changing[node]++;
  }
  return { states, changing };
}

/** The analysis with some of its characters, each counted once. */
function withOnly(analysis: Analysis, kept: readonly number[]): Analysis {
  const { taxa, characters, cells } = analysis;
  return {
    ...analysis,
    characters: kept.map((index) => ({ ...characters[index], weight: 1, excluded: false })),
    cells: Uint32Array.from(
      taxa.flatMap((_, taxon) => kept.map((index) => cells[taxon * characters.length + index])),
    ),
  };
}

/** The fewest and the most steps that each character has on any of the trees. */
export function stepRanges(
  analysis: Analysis,
  trees: readonly Tree[],
): { least: number[]; most: number[] } {
  const least = analysis.characters.map(() => Infinity);
  const most = analysis.characters.map(() => 0);
  for (const tree of atTheirShortest(analysis, trees)) {
    characterSteps(analysis, tree).forEach((steps, character) => {
      least[character] = Math.min(least[character], steps);
      most[character] = Math.max(most[character], steps);
    });
  }
  return { least, most };
}

/** The trees, with any that collapsing has made longer resolved again. */
export function atTheirShortest(analysis: Analysis, trees: readonly Tree[]): readonly Tree[] {
  if (trees.every(isBinary)) return trees;
  const scoreOf = treeScorer(analysis);
  return resolveTrees({ ...analysis, constraint: null }, trees).map((best, index) => {
    const tree = trees[index];
    return best && !isBinary(tree) && best.score < scoreOf(tree) ? toTree(best.tree) : tree;
  });
}

/** Each tree rooted like the consensus, with the pairs of its nodes and the consensus's that match. */
function* alignedTrees(
  analysis: Analysis,
  trees: readonly Tree[],
  consensus: Tree,
): Generator<{ tree: Tree; matches: (readonly [own: number, node: number])[] }> {
  const kept = new Set(taxaBelow(consensus));
  const nodes = new Map(cladesOf(consensus, kept).map(([node, clade]) => [clade, node]));
  const outgroup = taxaBelow(consensus, outgroupNode(consensus));
  for (const unrooted of atTheirShortest(analysis, trees)) {
    const tree = rootBeside(unrooted, outgroup);
    const matches = cladesOf(tree, kept).flatMap(([own, clade]) => {
      const node = nodes.get(clade);
      return node === undefined ? [] : [[own, node] as const];
    });
    yield { tree, matches };
  }
}

/** Each node, with a key for the kept taxa below it. */
function cladesOf(tree: Tree, kept: ReadonlySet<number>): [number, string][] {
  const below = tree.children.map((_, node) => (kept.has(node) ? 1n << BigInt(node) : 0n));
  return bottomUp(tree).map((node) => {
    for (const child of tree.children[node]) below[node] |= below[child];
    return [node, below[node].toString(32)];
  });
}
