import { expect, it } from 'vitest';
import { matrixOf } from '../analysis/testing/cases';
import { forLastAnalysis } from './lastAnalysis';

it('prepares again for another analysis, and not for a copy of the last', () => {
  let count = 0;
  const prepared = forLastAnalysis(() => ++count);
  const matrix = matrixOf('00111', '01011');
  const [first, second] = matrix.characters;
  const analyses = [
    matrix,
    structuredClone(matrix),
    { ...matrix, characters: [first, { ...second, weight: 2 }] },
    matrixOf('00111', '01101'),
    matrix,
  ];
  expect(analyses.map(prepared)).toEqual([1, 1, 2, 3, 4]);
});
