import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitTrees, ownTaxa } from '../formats/fitTrees';
import { readTrees } from '../formats/readTrees';
import { randomIndex, seededRandom } from '../phylo/random';
import { seeded } from '../phylo/testing/arbitrary';
import { arbitraryMatrixAndTree, bushyTree } from '../phylo/testing/arbitraryTree';
import {
  cladeKeys,
  lengthsByNode,
  lengthsBySplit,
  supportByNode,
  supportBySplit,
} from '../phylo/tree/branchValues';
import { regraft, reroot } from '../phylo/tree/edit';
import { splitKey, splitKeys } from '../phylo/tree/splits';
import { ladderTree, parentsOf, preorder, taxaBelow } from '../phylo/tree/tree';
import { consensus, quorum, rootsWarning, treeWeights } from './consensus';
import { SplitCensus } from './summary/splitCensus';
import { treesOf } from './testing/cases';

describe('consensus', () => {
  const ladder = ladderTree(5);
  const swapped = regraft(ladder, 2, 1);

  it('keeps a split of half the trees out of the majority, and one of two in three in it', () => {
    expect([...splitKeys(consensus([ladder, swapped], 'majority').tree)]).toEqual([
      splitKey(0b11000n),
    ]);
    const { tree, frequencies } = consensus([swapped, ladder, ladder], 'majority');
    expect(splitKeys(tree)).toEqual(splitKeys(ladder));
    expect(frequencies.get(splitKey(0b11100n))).toBeCloseTo(200 / 3);
  });

  it('keeps the splits in at least the cutoff, and below half only those that fit', () => {
    const trees = treesOf(
      ...Array(4).fill('(a,b,(c,(d,e)))'),
      ...Array(3).fill('(a,b,(e,(c,d)))'),
      '(a,(b,d),(c,e))',
      '(a,(b,c),(d,e))',
      '(a,d,(b,(c,e)))',
    );
    const percentages = (cutoff: number) => [...consensus(trees, cutoff).frequencies.values()];
    expect([71, 70, 50, 20].map(percentages)).toEqual([[], [70], [70], [70, 50]]);
  });

  it('keeps in the strict consensus just the splits of every tree, polytomies and all', () => {
    fc.assert(
      fc.property(arbitraryMatrixAndTree(5, 16, 1), ({ tree, random }) => {
        const any = (nodes) => nodes[randomIndex(random, nodes.length)];
        const trees = Array.from({ length: 4 }, () => {
          const taxon = randomIndex(random, tree.taxonCount);
          const parent = parentsOf(tree)[taxon];
          const near = preorder(tree, parent).filter((node) => node !== taxon);
          const moved = regraft(tree, taxon, any(near));
          return reroot(moved, any(preorder(moved)));
        });
        const common = [...splitKeys(trees[0])].filter((key) =>
          trees.every((one) => splitKeys(one).has(key)),
        );
        expect(splitKeys(consensus(trees, 'strict').tree)).toEqual(new Set(common));
      }),
      seeded(300),
    );
  });

  it('does not depend on where the trees are rooted', () => {
    fc.assert(
      fc.property(arbitraryMatrixAndTree(), ({ tree }) => {
        const { tree: strict, frequencies } = consensus(
          preorder(tree).map((n) => reroot(tree, n)),
          'strict',
        );
        expect(splitKeys(strict)).toEqual(splitKeys(tree));
        expect([...frequencies.values()].every((percent) => percent === 100)).toBe(true);
      }),
      seeded(),
    );
  });
});

describe('values kept by split', () => {
  it('stay with their two groups of taxa wherever the root goes', () => {
    const ladder = ladderTree(6);
    const support = supportBySplit(ladder, [0, 0, 0, 0, 0, 0, 60, 70, 80]);
    const rooted = reroot(ladder, 0);
    const labelled = preorder(rooted).flatMap((node) => {
      const value = supportByNode(rooted, support)[node];
      return value === null ? [] : [[taxaBelow(rooted, node).sort().join(''), value]];
    });
    expect(labelled).toEqual([
      ['2345', 60],
      ['345', 70],
      ['45', 80],
    ]);
  });

  it('keep the sum of the branch lengths, and the place of the first root', () => {
    fc.assert(
      fc.property(arbitraryMatrixAndTree(), ({ tree }) => {
        const given = tree.children.map((_, node) => (node === tree.root ? 0 : node + 1));
        const lengths = lengthsBySplit(tree, given);
        const sum = (values: number[]) => values.reduce((a, b) => a + b);
        expect(lengthsByNode(tree, lengths)).toEqual(given);
        for (const node of preorder(tree))
          expect(sum(lengthsByNode(reroot(tree, node), lengths)!)).toBe(sum(given));
        expect(new Set(cladeKeys(tree)).size).toBe(tree.children.length);
      }),
      seeded(),
    );
  });
});

describe('trees from a file', () => {
  const read = (text: string) => {
    const labelled = readTrees(text);
    return fitTrees(labelled, ownTaxa(labelled)).trees;
  };

  it('count as often as their weights say', () =>
    fc.assert(
      fc.property(
        fc.nat(),
        fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 2, maxLength: 6 }),
        fc.constantFrom(20, 50, 75),
        (seed, copies, cutoff) => {
          const random = seededRandom(seed);
          const trees = copies.map(() => bushyTree(6, random, 0));
          const repeated = trees.flatMap((tree, at) => Array(copies[at]).fill(tree));
          const percents = ({ frequencies }) =>
            [...frequencies].map(([key, value]) => [key, value.toFixed(6)]).sort();
          const weights = copies.map((count) => count / 8);
          expect(percents(consensus(trees, cutoff, [], weights))).toEqual(
            percents(consensus(repeated, cutoff)),
          );
          const census = new SplitCensus(trees, weights);
          expect(census.countWithout([0], quorum(50, repeated.length / 8))).toBe(
            consensus(repeated, 50, [0]).frequencies.size,
          );
        },
      ),
      seeded(),
    ));

  it('have weights only where those differ, and the consensus is not strict', () => {
    const trees = read('[&W 1/4] (a,b,(c,d)); (a,c,(b,d))[0.75];');
    expect([treeWeights(trees, 50), treeWeights(trees, 'strict')]).toEqual([
      [0.25, 0.75],
      undefined,
    ]);
    expect(treeWeights(read('[&W 2] (a,b,(c,d)); [&W 2] (a,c,(b,d));'), 50)).toBeUndefined();
  });

  it('are warned of if their roots differ', () => {
    expect(rootsWarning(read('((a,b),(c,d)); (d,(c,(a,b))); ((d,c),(b,a));'))).toMatch(
      /1 of the 3/,
    );
    expect(rootsWarning(read('[&U] ((a,b),(c,d)); [&U] (d,(c,(a,b)));'))).toBeNull();
    expect(rootsWarning(read('[&R] (a,(b,(c,d))); [&R] (a,b,(c,d)); (b,c,(a,d));'))).toBeNull();
  });
});
