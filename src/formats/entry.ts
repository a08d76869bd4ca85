import { attempt, FormatError } from './problem';
import type { Source } from './text/source';
import type { LabelledTree, MatrixReading } from './types';

/** A matrix that a reader has found in a file. Reading it may fail, and leaves the others be. */
export interface Entry {
  /** Its title or sheet name, or empty. */
  readonly name: string;
  readonly read: () => Omit<MatrixReading, 'index'>;
}

/** A faulty tree costs a warning, never the matrix. */
export function storedTrees(source: Source, read: () => LabelledTree[]): LabelledTree[] {
  const trees = attempt(read);
  if (!(trees instanceof FormatError)) return trees;
  source.warn(`The stored trees cannot be read, and are left out. ${trees.message}`);
  return [];
}
