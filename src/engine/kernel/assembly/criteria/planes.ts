// Fitch's rule on 128 characters at a time, with a bit plane for each state.
import { Block, PLANE_BYTES } from '../memory';

/**
 * The work on one block of `count` planes. The first four planes are written out, so that a call
 * with a constant count compiles to straight code. Only methods may carry `@inline`.
 */
export class Planes {
  /** The weight of the characters in a block that are neither matched nor ignored. */
  @inline
  static missCost(block: Block, matched: v128): i64 {
    return (128 - Planes.count(v128.or(matched, block.ignored))) * block.weight;
  }

  @inline
  static count(bits: v128): i64 {
    return popcnt(i64x2.extract_lane(bits, 0)) + popcnt(i64x2.extract_lane(bits, 1));
  }

  /** One plane of a Fitch set: the intersection, or the union where no state is `shared`. */
  @inline
  static combine(left: v128, right: v128, shared: v128): v128 {
    return v128.or(v128.and(left, right), v128.andnot(v128.or(left, right), shared));
  }

  /** The characters in which `a` and `b` have a state in common. */
  @inline
  static shared(count: i32, a: usize, b: usize): v128 {
    let any = v128.and(v128.load(a), v128.load(b));
    any = v128.or(any, v128.and(v128.load(a, 16), v128.load(b, 16)));
    if (count > 2) any = v128.or(any, v128.and(v128.load(a, 32), v128.load(b, 32)));
    if (count > 3) any = v128.or(any, v128.and(v128.load(a, 48), v128.load(b, 48)));
    for (let at = 64; count > 4 && at < count * PLANE_BYTES; at += PLANE_BYTES) {
      any = v128.or(any, v128.and(v128.load(a + at), v128.load(b + at)));
    }
    return any;
  }

  @inline
  static fitch(count: i32, out: usize, a: usize, b: usize): void {
    const shared = Planes.shared(count, a, b);
    v128.store(out, Planes.combine(v128.load(a), v128.load(b), shared));
    v128.store(out, Planes.combine(v128.load(a, 16), v128.load(b, 16), shared), 16);
    if (count > 2) v128.store(out, Planes.combine(v128.load(a, 32), v128.load(b, 32), shared), 32);
    if (count > 3) v128.store(out, Planes.combine(v128.load(a, 48), v128.load(b, 48), shared), 48);
    for (let at = 64; count > 4 && at < count * PLANE_BYTES; at += PLANE_BYTES) {
      v128.store(out + at, Planes.combine(v128.load(a + at), v128.load(b + at), shared));
    }
  }

  /** The characters in which `subtree` shares a state with the Fitch set of `a` and `b`. */
  @inline
  static meets(count: i32, subtree: usize, a: usize, b: usize): v128 {
    const shared = Planes.shared(count, a, b);
    let any = v128.and(v128.load(subtree), Planes.combine(v128.load(a), v128.load(b), shared));
    any = v128.or(
      any,
      v128.and(v128.load(subtree, 16), Planes.combine(v128.load(a, 16), v128.load(b, 16), shared)),
    );
    if (count > 2)
      any = v128.or(
        any,
        v128.and(
          v128.load(subtree, 32),
          Planes.combine(v128.load(a, 32), v128.load(b, 32), shared),
        ),
      );
    if (count > 3)
      any = v128.or(
        any,
        v128.and(
          v128.load(subtree, 48),
          Planes.combine(v128.load(a, 48), v128.load(b, 48), shared),
        ),
      );
    for (let at = 64; count > 4 && at < count * PLANE_BYTES; at += PLANE_BYTES) {
      any = v128.or(
        any,
        v128.and(
          v128.load(subtree + at),
          Planes.combine(v128.load(a + at), v128.load(b + at), shared),
        ),
      );
    }
    return any;
  }

  /** `fitch` for two planes. No set is empty, so a state is lost only where the other alone is shared. */
  @inline
  static binaryFitch(out: usize, a: usize, b: usize): void {
    const first = v128.and(v128.load(a), v128.load(b));
    const second = v128.and(v128.load(a, 16), v128.load(b, 16));
    v128.store(out, v128.not(v128.andnot(second, first)));
    v128.store(out, v128.not(v128.andnot(first, second)), 16);
  }

  /** `step` for two planes. */
  @inline
  static binaryStep(block: Block, out: usize, a: usize, b: usize, far: usize, subtree: usize): i64 {
    const first = v128.and(v128.load(a), v128.load(b));
    const second = v128.and(v128.load(a, 16), v128.load(b, 16));
    const lacksFirst = v128.andnot(second, first);
    const lacksSecond = v128.andnot(first, second);
    const farFirst = v128.andnot(v128.load(far), lacksFirst);
    const farSecond = v128.andnot(v128.load(far, 16), lacksSecond);
    const misses = v128.or(
      v128.andnot(farFirst, v128.or(farSecond, v128.load(subtree))),
      v128.andnot(farSecond, v128.or(farFirst, v128.load(subtree, 16))),
    );
    v128.store(out, v128.not(lacksFirst));
    v128.store(out, v128.not(lacksSecond), 16);
    return Planes.count(v128.andnot(misses, block.ignored)) * block.weight;
  }

  /**
   * For three or four planes: writes the set of `a` and `b` to `out`, and costs `subtree` between
   * that and `far`. Each plane is read once, since engines read again after any store.
   */
  @inline
  static step(
    count: i32,
    block: Block,
    out: usize,
    a: usize,
    b: usize,
    far: usize,
    subtree: usize,
  ): i64 {
    const a0 = v128.load(a);
    const b0 = v128.load(b);
    const a1 = v128.load(a, 16);
    const b1 = v128.load(b, 16);
    const a2 = v128.load(a, 32);
    const b2 = v128.load(b, 32);
    const a3 = count > 3 ? v128.load(a, 48) : a2;
    const b3 = count > 3 ? v128.load(b, 48) : b2;
    const near = Planes.anyOf(count, a0, b0, a1, b1, a2, b2, a3, b3);
    const out0 = Planes.combine(a0, b0, near);
    const out1 = Planes.combine(a1, b1, near);
    const out2 = Planes.combine(a2, b2, near);
    const out3 = count > 3 ? Planes.combine(a3, b3, near) : out2;
    v128.store(out, out0);
    v128.store(out, out1, 16);
    v128.store(out, out2, 32);
    if (count > 3) v128.store(out, out3, 48);

    const far0 = v128.load(far);
    const far1 = v128.load(far, 16);
    const far2 = v128.load(far, 32);
    const far3 = count > 3 ? v128.load(far, 48) : far2;
    const shared = Planes.anyOf(count, out0, far0, out1, far1, out2, far2, out3, far3);
    let meets = v128.and(v128.load(subtree), Planes.combine(out0, far0, shared));
    meets = v128.or(meets, v128.and(v128.load(subtree, 16), Planes.combine(out1, far1, shared)));
    meets = v128.or(meets, v128.and(v128.load(subtree, 32), Planes.combine(out2, far2, shared)));
    if (count > 3)
      meets = v128.or(meets, v128.and(v128.load(subtree, 48), Planes.combine(out3, far3, shared)));
    return Planes.missCost(block, meets);
  }

  /** `shared`, for three or four pairs of planes that have been read. */
  @inline
  static anyOf(
    count: i32,
    a0: v128,
    b0: v128,
    a1: v128,
    b1: v128,
    a2: v128,
    b2: v128,
    a3: v128,
    b3: v128,
  ): v128 {
    const three = v128.or(v128.or(v128.and(a0, b0), v128.and(a1, b1)), v128.and(a2, b2));
    return count > 3 ? v128.or(three, v128.and(a3, b3)) : three;
  }
}
