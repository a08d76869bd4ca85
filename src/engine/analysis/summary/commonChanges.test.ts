import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../phylo/random';
import { arbitraryMatrix, seeded } from '../../phylo/testing/arbitrary';
import { bushyTree } from '../../phylo/testing/arbitraryTree';
import { cladeKeys } from '../../phylo/tree/branchValues';
import { reroot } from '../../phylo/tree/edit';
import { preorder, taxaBelow } from '../../phylo/tree/tree';
import { fitchColumn } from '../../scoring/characters/columns';
import { Passes } from '../../scoring/characters/passes';
import { changesOn, treeChanges } from '../../scoring/changes';
import { consensus } from '../consensus';
import { synapomorphyTable } from '../tables';
import { everyScore, matrixOf, poolOf, smallAnalyses, treesOf } from '../testing/cases';
import { gatherChanges } from './gatherChanges';
import { fieldWidth } from './stateFields';
import { UnorderedChanges } from './unorderedChanges';
import { ChangeTally, commonChanges, commonStates, stepRanges } from './commonChanges';

// Character 1 unites c to f. Character 2 may arise in their ancestor and be lost in f, or later.
const matrix = matrixOf('001111', '001110');
const trees = treesOf('(a,(b,(f,(c,(d,e)))))', '(a,(b,(c,(d,(e,f)))))');
const strict = reroot(consensus(trees, 'strict').tree, 0);
const clade = preorder(strict).find((node) => taxaBelow(strict, node).length === 4)!;

it('does not call a change common that only the polytomy, or only some trees, would have', () => {
  const onPolytomy = changesOn(treeChanges(matrix, strict, 'unambiguous'), clade);
  expect(onPolytomy.map(({ character }) => character)).toEqual([0, 1]);
  const common = commonChanges(matrix, trees, strict);
  expect(common.byNode[clade]).toMatchObject([
    { character: 0, from: 1, to: 2, trees: 2 },
    { character: 1, from: 1, to: 2, trees: 1 },
  ]);
  expect(synapomorphyTable(matrix, strict, common).slice(1, 3)).toEqual([
    ['c; d; e; f', 4, 1, '', '0', '1', 'no', 2, 'yes'],
    ['c; d; e; f', 4, 2, '', '0', '1', 'no', 1, 'no'],
  ]);
});

it('gives the same changes when the trees are spread over workers', async () => {
  const many = Array(70).fill(trees).flat();
  const gathered = await gatherChanges(matrix, many, strict, { pool: poolOf(2) });
  expect(gathered).toEqual(commonChanges(matrix, many, strict));
  expect(gathered.byNode[clade].map((change) => change.trees)).toEqual([140, 70]);
});

it('traces a character over all the trees, and gives the range of its steps', () => {
  const { states, changing } = commonStates(matrix, trees, strict, 1);
  expect([states[clade], changing[clade]]).toEqual([0b11, 1]);
  expect(stepRanges(matrix, trees)).toEqual({ least: [1, 1], most: [1, 2] });
});

it('resolves a tree that collapsing has made longer', () => {
  const collapsed = treesOf('(a,(b,(c,d,e,f)))');
  const { byNode } = commonChanges(matrix, collapsed, strict);
  expect(byNode[clade].map(({ character }) => character)).toEqual([0]);
});

it('counts, for each clade and character, the trees that have a change there', () => {
  for (const analysis of smallAnalyses(6, 2)) {
    const some = everyScore(analysis)
      .slice(0, 3)
      .map(({ tree }) => tree);
    const summary = reroot(consensus(some, 'majority').tree, 0);
    const { byNode } = commonChanges(analysis, some, summary);
    const found = cladeKeys(summary).flatMap((key, node) =>
      byNode[node].flatMap(({ character, trees }) => Array(trees).fill(`${key} ${character}`)),
    );
    const expected = some.flatMap((tree) => {
      const changes = treeChanges(analysis, tree, 'unambiguous');
      return cladeKeys(tree).flatMap((key, node) =>
        cladeKeys(summary).includes(key)
          ? changesOn(changes, node).map((c) => `${key} ${c.character}`)
          : [],
      );
    });
    expect(found.sort()).toEqual(expected.sort());
  }
});

it('finds the changes of many characters at once as the plain scorer finds each, polytomies and all', () => {
  fc.assert(
    fc.property(arbitraryMatrix(4, 16, 80), fc.nat(), (drawn, seed) => {
      const plain = {
        ordered: false,
        costs: undefined,
        values: undefined,
        excluded: false,
        weight: 1,
      };
      const analysis = {
        ...drawn,
        characters: drawn.characters.map((one) => ({ ...one, ...plain })),
      };
      const random = seededRandom(seed);
      const [a, b] = [0, 0.6].map((chance) => bushyTree(drawn.taxa.length, random, chance));
      const tallies = () => Array.from({ length: 40 }, () => new ChangeTally(analysis));
      const [found, expected] = [tallies(), tallies()];
      const columns = analysis.characters.map((_, index) => fitchColumn(analysis, index).cells);
      const fast = new UnorderedChanges(
        columns,
        Math.min(32, Math.max(...columns.map(fieldWidth)) << (seed % 3)),
        (node, change, trees) => found[node].add({ ...change, trees }),
      );
      for (const tree of [a, a, b, a, b, b]) {
        fast.add(new Passes(tree), new Map(preorder(tree).map((node) => [node, [node]])));
        const changes = treeChanges(analysis, tree, 'unambiguous');
        for (const node of preorder(tree))
          for (const change of changesOn(changes, node))
            expected[node].add({ ...change, trees: 1 });
      }
      fast.end();
      expect(found.map((tally) => tally.list())).toEqual(expected.map((tally) => tally.list()));
    }),
    seeded(60),
  );
});
