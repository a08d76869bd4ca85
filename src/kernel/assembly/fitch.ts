// Fitch's rule on 128 characters at a time. Sets are addresses; costs are in units of weight.
import { Block, BLOCK_BYTES, blocks, blocksEnd, PLANE_BYTES } from './memory';

export const UNBOUNDED: i64 = 1 << 60;

/** The weight of the characters in a block that are neither matched nor ignored. */
function missCost(block: Block, matched: v128): i64 {
  const free = v128.or(matched, block.ignored);
  const count = popcnt(i64x2.extract_lane(free, 0)) + popcnt(i64x2.extract_lane(free, 1));
  return (128 - count) * block.weight;
}

/** One plane of a Fitch set: the intersection, or the union where no state is `shared`. */
function combine(left: v128, right: v128, shared: v128): v128 {
  return v128.or(v128.and(left, right), v128.andnot(v128.or(left, right), shared));
}

// The work on one block. These are methods because only a method may carry `@inline`.
class Planes {
  @inline
  static shared(count: i32, a: usize, b: usize): v128 {
    let any = v128.and(v128.load(a), v128.load(b));
    any = v128.or(any, v128.and(v128.load(a, 16), v128.load(b, 16)));
    if (count > 2) any = v128.or(any, v128.and(v128.load(a, 32), v128.load(b, 32)));
    if (count > 3) any = v128.or(any, v128.and(v128.load(a, 48), v128.load(b, 48)));
    if (count > 4) {
      for (let at = 64; at < count * PLANE_BYTES; at += PLANE_BYTES) {
        any = v128.or(any, v128.and(v128.load(a + at), v128.load(b + at)));
      }
    }
    return any;
  }

  /**
   * Writes the Fitch set of `a` and `b` to `out`. Returns the characters in which `subtree` shares
   * a state with the set of the branch from `out` to `far`, without forming that set.
   */
  @inline
  static step(count: i32, out: usize, a: usize, b: usize, far: usize, subtree: usize): v128 {
    const shared = Planes.shared(count, a, b);
    let agreed = i64x2.splat(0);
    let inBoth = agreed;
    let inEither = agreed;
    for (let at = 0; at < count * PLANE_BYTES; at += PLANE_BYTES) {
      const near = combine(v128.load(a + at), v128.load(b + at), shared);
      const other = v128.load(far + at);
      const moving = v128.load(subtree + at);
      const both = v128.and(near, other);
      v128.store(out + at, near);
      agreed = v128.or(agreed, both);
      inBoth = v128.or(inBoth, v128.and(moving, both));
      inEither = v128.or(inEither, v128.and(moving, v128.or(near, other)));
    }
    return v128.or(inBoth, v128.andnot(inEither, agreed));
  }
}

/** Writes the Fitch set of `a` and `b` to `out`, which may be one of them. */
export function fitch(out: usize, a: usize, b: usize): void {
  const end = blocksEnd;
  let at = 0;
  for (let address = blocks; address < end; address += BLOCK_BYTES) {
    const planes = changetype<Block>(address).planes;
    const shared = Planes.shared(planes, a + at, b + at);
    for (const stop = at + planes * PLANE_BYTES; at < stop; at += PLANE_BYTES) {
      v128.store(out + at, combine(v128.load(a + at), v128.load(b + at), shared));
    }
  }
}

/** The cost of a branch between two sets. It stops counting once it has passed `limit`. */
export function joinCost(a: usize, b: usize, limit: i64): i64 {
  const end = blocksEnd;
  let cost: i64 = 0;
  for (let address = blocks; address < end && cost <= limit; address += BLOCK_BYTES) {
    const block = changetype<Block>(address);
    cost += missCost(block, Planes.shared(block.planes, a, b));
    a += block.planes * PLANE_BYTES;
    b += block.planes * PLANE_BYTES;
  }
  return cost;
}

/**
 * One step away from a cut: writes the set of `a` and `b` to `out`, and returns the cost of
 * regrafting `subtree` between that and `far`. Past `limit` it stops, leaving `out` unfinished.
 */
export function stepCost(
  out: usize,
  a: usize,
  b: usize,
  far: usize,
  subtree: usize,
  limit: i64,
): i64 {
  const end = blocksEnd;
  let cost: i64 = 0;
  let at = 0;
  for (let address = blocks; address < end && cost <= limit; address += BLOCK_BYTES) {
    const block = changetype<Block>(address);
    cost += missCost(
      block,
      Planes.step(block.planes, out + at, a + at, b + at, far + at, subtree + at),
    );
    at += block.planes * PLANE_BYTES;
  }
  return cost;
}
