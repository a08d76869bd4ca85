/** A cell is a set of states, one bit for each; a cell with several means any one of them. */
export const MAX_STATES = 32;
export const MISSING = 0xffffffff;
export const GAP = 0;

/** The symbols of states 0 to 31 in TNT, and wherever we number states ourselves. */
export const NUMBERED_STATES: readonly string[] = [...'0123456789ABCDEFGHIJKLMNOPQRSTUV'];

export type DataType = 'standard' | 'dna' | 'rna' | 'protein';

export interface Character {
  /** Empty when the file names none. */
  readonly name: string;
  readonly type: DataType;
  /** The symbol of each state, by bit. An ordered character steps along this list. */
  readonly symbols: readonly string[];
  /** The name of each state, by bit. May be shorter than `symbols`, or hold empty names. */
  readonly stateNames: readonly string[];
  readonly ordered: boolean;
  readonly weight: number;
  readonly excluded: boolean;
}

export interface Matrix {
  readonly name: string;
  readonly taxa: readonly string[];
  readonly characters: readonly Character[];
  /** Row by row: `cells[taxon * characters.length + character]`. */
  readonly cells: Uint32Array;
  readonly gaps: 'missing' | 'state';
  /** The taxon on which trees are rooted for display. It changes no search and no length. */
  readonly outgroup: number;
  /** Taxa to leave out. Everything that scores or searches takes `withoutExcludedTaxa(matrix)`. */
  readonly excludedTaxa: readonly number[];
}

export function makeCharacter(fields: Partial<Character> = {}): Character {
  return {
    name: '',
    type: 'standard',
    symbols: ['0', '1'],
    stateNames: [],
    ordered: false,
    weight: 1,
    excluded: false,
    ...fields,
  };
}

export function makeMatrix(
  fields: Pick<Matrix, 'taxa' | 'characters' | 'cells'> & Partial<Matrix>,
): Matrix {
  return { name: '', gaps: 'missing', outgroup: 0, excludedTaxa: [], ...fields };
}

export function stateBit(state: number): number {
  return (1 << state) >>> 0;
}

export function statesOf(cell: number): number[] {
  const states: number[] = [];
  for (let rest = cell | 0; rest !== 0; rest &= rest - 1)
    states.push(31 - Math.clz32(rest & -rest));
  return states;
}

/**
 * A character's cells as they are scored, one for each taxon, and never `GAP`. A gap that counts
 * as a state takes the bit after the last symbol. It has no place in an order, so it stays missing
 * in an ordered character, and in one that has used up all 32 states.
 */
export function scoredColumn(matrix: Matrix, character: number): Uint32Array {
  const { symbols, ordered } = matrix.characters[character];
  const gapIsState = matrix.gaps === 'state' && !ordered && symbols.length < MAX_STATES;
  const gap = gapIsState ? stateBit(symbols.length) : MISSING;
  const width = matrix.characters.length;
  const column = new Uint32Array(matrix.taxa.length);
  for (let taxon = 0; taxon < column.length; taxon++) {
    const cell = matrix.cells[taxon * width + character];
    column[taxon] = cell === GAP ? gap : cell;
  }
  return column;
}

/** Weights count to six decimal places, so that lengths can be summed and compared exactly. */
export const WEIGHT_SCALE = 1e6;

/** The character's weight in whole millionths; 0 if it is excluded. */
export function scaledWeight(character: Character): number {
  return character.excluded ? 0 : Math.round(character.weight * WEIGHT_SCALE);
}

/** Removes the binary rounding noise that a sum or difference of fractional lengths picks up. */
export function roundLength(length: number): number {
  return Math.round(length * WEIGHT_SCALE) / WEIGHT_SCALE;
}

/** The same cells with every character included, unordered and of weight 1. */
export function withoutAssumptions(matrix: Matrix): Matrix {
  const characters = matrix.characters.map((character) => ({
    ...character,
    ordered: false,
    weight: 1,
    excluded: false,
  }));
  return { ...matrix, characters, excludedTaxa: [] };
}

export function withoutExcludedTaxa(matrix: Matrix): Matrix {
  if (matrix.excludedTaxa.length === 0) return matrix;
  const excluded = new Set(matrix.excludedTaxa);
  const kept = [...matrix.taxa.keys()].filter((taxon) => !excluded.has(taxon));
  const width = matrix.characters.length;
  const cells = new Uint32Array(kept.length * width);
  kept.forEach((taxon, row) => {
    cells.set(matrix.cells.subarray(taxon * width, (taxon + 1) * width), row * width);
  });
  return {
    ...matrix,
    taxa: kept.map((taxon) => matrix.taxa[taxon]),
    cells,
    outgroup: Math.max(0, kept.indexOf(matrix.outgroup)),
    excludedTaxa: [],
  };
}
