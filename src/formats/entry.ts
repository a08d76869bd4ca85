import type { MatrixReading } from './types';

/** A matrix that a reader has found in a file. Reading it may fail, and leaves the others be. */
export interface Entry {
  /** Its title or sheet name, or empty. */
  readonly name: string;
  readonly read: () => Omit<MatrixReading, 'index'>;
}
