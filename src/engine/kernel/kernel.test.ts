import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { makeCharacter, makeMatrix, type Matrix } from '../phylo/matrix/matrix';
import { seededRandom } from '../phylo/random';
import { randomBinaryMatrix } from '../phylo/matrix/randomMatrix';
import { randomTopology } from '../phylo/tree/randomTree';
import { treeLength } from '../scoring/score';
import { arbitraryMatrix, seeded } from '../phylo/testing/arbitrary';
import { toTopology, toTree } from '../phylo/tree/topology';
import { ladderTree } from '../phylo/tree/tree';
import { withEvaluator } from './open';
import { recode } from './packing/recode';

function expectPlainLength(
  matrix: Matrix,
  tree = randomTopology(matrix.taxa.length, seededRandom(1)),
) {
  const { score } = withEvaluator(matrix, (kernel) => kernel.measure(tree));
  expect(score).toBe(treeLength(matrix, toTree(tree)));
}

/** Each column of a matrix, many times over. */
function repeated(matrix: Matrix, times: number): Matrix {
  const characters = matrix.characters.flatMap((character) => Array(times).fill(character));
  return {
    ...matrix,
    characters,
    cells: Uint32Array.from([...matrix.cells].flatMap((cell) => Array(times).fill(cell))),
  };
}

describe('the kernel agrees with the plain scorer', () => {
  it('on awkward matrices of several blocks', () =>
    fc.assert(
      fc.property(arbitraryMatrix(3, 30, 400), (matrix) => expectPlainLength(matrix)),
      seeded(150),
    ));

  it('on one tree after another, with moves between, though it keeps the sets that they share', () =>
    fc.assert(
      fc.property(arbitraryMatrix(5, 14, 20), fc.nat(), (matrix, seed) => {
        const random = seededRandom(seed);
        withEvaluator(matrix, (kernel) => {
          for (let left = 4; left > 0; left--) {
            const trees = [randomTopology(matrix.taxa.length, random)];
            kernel.load(trees[0]);
            for (let move; (move = kernel.bestMove('spr')); trees.push(kernel.tree()))
              kernel.apply(move);
            for (const tree of [...trees, ...trees.toReversed()])
              expect(kernel.measure(tree).score).toBe(treeLength(matrix, toTree(tree)));
          }
        });
      }),
      seeded(30),
    ));

  it('when equal columns are merged', () =>
    fc.assert(
      fc.property(arbitraryMatrix(4, 10, 30), fc.integer({ min: 20, max: 70 }), (matrix, times) =>
        expectPlainLength(repeated(matrix, times)),
      ),
      seeded(20),
    ));

  it('with weights that differ by twelve orders of magnitude', () => {
    const matrix = randomBinaryMatrix({ taxa: 12, characters: 60, missing: 0.1, seed: 1 });
    const weightOf = (index: number) => [0.000001, 1 / 3, 1e6][index % 3] * (1 + index);
    const characters = matrix.characters.map((_, index) =>
      makeCharacter({ weight: weightOf(index) }),
    );
    expectPlainLength({ ...matrix, characters });
  });

  it('on a ladder of 5,000 taxa', () => {
    const matrix = randomBinaryMatrix({ taxa: 5000, characters: 10, missing: 0.1, seed: 1 });
    expectPlainLength(matrix, toTopology(ladderTree(5000)));
  });

  it('without any character', () => {
    expectPlainLength(makeMatrix({ taxa: [...'abcde'], characters: [], cells: new Uint32Array() }));
  });
});

it('packs 200 copies of each column no wider than a few of each', () => {
  const matrix = randomBinaryMatrix({ taxa: 12, characters: 100, missing: 0, seed: 1 });
  expect(recode(repeated(matrix, 200)).fitch.length).toBeLessThan(4);
});
