import { ANY_STATE } from '../../scoring/characters/stateSets';

/** A set of states for each of many characters, side by side in the fields of 32-bit words. */
export type Sets = Int32Array;

/** The bits that a field needs for a column with a cell for each taxon: 2, 4, 8, 16 or 32. */
export function fieldWidth(cells: Int32Array): number {
  const seen = cells.reduce((all, cell) => (cell === ANY_STATE ? all : all | cell), 2);
  return 2 ** Math.ceil(Math.log2(32 - Math.clz32(seen)));
}

/** Fitch's operations on a word of unordered characters at a time. */
export class StateFields {
  readonly perWord: number;
  /** The lowest and the highest bit of each field. */
  private readonly lows: number;
  private readonly highs: number;

  constructor(
    private readonly columns: readonly Int32Array[],
    private readonly width: number,
  ) {
    this.perWord = 32 / width;
    this.lows = ((2 ** 32 - 1) / (2 ** width - 1)) | 0;
    this.highs = this.lows << (width - 1);
  }

  empty(): Sets {
    return new Int32Array(Math.ceil(this.columns.length / this.perWord));
  }

  cellsOf(taxon: number): Sets {
    const { width, perWord } = this;
    const sets = this.empty().fill(ANY_STATE);
    this.columns.forEach((cells, place) => {
      const lacking = this.statesAt(~cells[taxon], 0);
      sets[Math.floor(place / perWord)] &= ~(lacking << (width * (place % perWord)));
    });
    return sets;
  }

  statesAt(word: number, field: number): number {
    return ((word >>> (field * this.width)) & (-1 >>> (32 - this.width))) >>> 0;
  }

  /** All the bits of each field that has any. */
  filled(word: number): number {
    const { highs } = this;
    const tops = (((word & ~highs) + ~highs) | word) & highs;
    return (tops - (tops >>> (this.width - 1))) | tops;
  }

  /** In each field the first choice, unless that is empty. */
  either(first: number, second: number): number {
    return first | (second & ~this.filled(first));
  }

  /** The best states for an ancestor of both sets. */
  join(a: number, b: number): number {
    return this.either(a & b, a | b);
  }

  /** The states of `sets` that are fewest steps from `other`. */
  nearest(sets: number, other: number): number {
    return this.either(sets & other, sets);
  }

  /** The first state of each field. None may be empty. */
  lowest(word: number): number {
    return word & ~(word - this.lows);
  }

  /** The states that the most of some sets have: the best for a node with those neighbours. */
  commonest(out: Sets, neighbours: readonly Sets[]): void {
    // Each state's count is kept as binary digits, the lowest first.
    const digits = new Int32Array(32 - Math.clz32(neighbours.length));
    for (let at = 0; at < out.length; at++) {
      for (const sets of neighbours) {
        for (let digit = 0, carry = sets[at]; carry !== 0; digit++) {
          digits[digit] ^= carry;
          carry &= ~digits[digit];
        }
      }
      out[at] = ANY_STATE;
      for (let digit = digits.length - 1; digit >= 0; digit--) {
        out[at] = this.nearest(out[at], digits[digit]);
        digits[digit] = 0;
      }
    }
  }
}
