// The three operations on sets from which every search is built, for all kinds of block together.
// The cost of a join is the score of the joined tree, less a figure that is the same for every
// way of joining the same two parts.
import { combineSplits, hasRules } from './constraint';
import { Fitch, fitch, fitchCost, leftCost, rightCost, setStepCosts } from './criteria/fitch';
import { isImplied } from './criteria/fits';
import { impliedCost } from './criteria/implied';
import { combineIntervals, intervalCost, intervalStep } from './criteria/intervals';
import { combineLanes, laneCost, NO_SET } from './criteria/lanes';
import { fitchEnd, intervalsEnd, lanesEnd, PLANE_BYTES, setBytes } from './memory';

export const UNBOUNDED: i64 = 1 << 60;

export let isFitchAlone: bool;
let exactUpTo: i64;

export function chooseCosts(): void {
  isFitchAlone = !isImplied && !hasRules() && fitchEnd === intervalsEnd;
}

/** Whether `stepCosts` must be exact for candidates that are worse than the current tree too. */
export function setExact(isExact: bool): void {
  exactUpTo = isExact ? UNBOUNDED : 0;
}

export class Sets {
  /** Writes the set of a node with children `a` and `b` to `out`, which may be one of them. */
  @inline
  static combine(out: usize, a: usize, b: usize): void {
    fitch(out, a, b);
    if (!isFitchAlone) combineAllRest(out, a, b);
  }

  /** The cost of a branch between two sets, or some figure above `limit` if it is more than that. */
  @inline
  static joinCost(a: usize, b: usize, limit: i64): i64 {
    return isFitchAlone ? fitchCost(a, b, limit) : mixedCost(a, b, limit);
  }

  /**
   * One step away from a cut, through a node that is entered with the set `near`. Costs regrafting
   * `subtree` on the branches to `left` and `right`, and writes the sets with which those are entered
   * to `out` and the set after it. Once both costs are past `limit` it may leave them unfinished.
   */
  @inline
  static stepCosts(
    out: usize,
    near: usize,
    left: usize,
    right: usize,
    subtree: usize,
    limit: i64,
  ): void {
    if (isFitchAlone) Fitch.step(out, near, left, right, subtree, limit);
    else mixedStep(out, near, left, right, subtree, limit);
  }

  static isSame(a: usize, b: usize): bool {
    let difference = i64x2.splat(0);
    for (let at = 0; at < setBytes; at += PLANE_BYTES) {
      difference = v128.or(difference, v128.xor(v128.load(a + at), v128.load(b + at)));
    }
    return !v128.any_true(difference);
  }
}

function combineRest(out: usize, a: usize, b: usize): void {
  if (fitchEnd < lanesEnd) combineLanes(out, a, b);
  combineSplits(out, a, b);
}

function combineAllRest(out: usize, a: usize, b: usize): void {
  combineRest(out, a, b);
  if (lanesEnd < intervalsEnd) combineIntervals(out, a, b);
}

function mixedCost(a: usize, b: usize, limit: i64): i64 {
  if (isImplied) return impliedCost(a, b, NO_SET, limit, limit);
  const lanes = fitchEnd < lanesEnd ? laneCost(a, b, NO_SET) : 0;
  const cost = lanes + fitchCost(a, b, limit - lanes);
  return lanesEnd < intervalsEnd ? cost + intervalCost(a, b, limit - cost) : cost;
}

function mixedStep(
  out: usize,
  near: usize,
  left: usize,
  right: usize,
  subtree: usize,
  limit: i64,
): void {
  const second = out + setBytes;
  combineRest(out, near, right);
  combineRest(second, near, left);
  if (isImplied) {
    fitch(out, near, right);
    fitch(second, near, left);
    setStepCosts(
      impliedCost(subtree, out, left, exactUpTo, limit),
      impliedCost(subtree, second, right, exactUpTo, limit),
    );
    return;
  }
  // Lanes can cost less than nothing, so only the other blocks can be left early.
  const leftLanes = fitchEnd < lanesEnd ? laneCost(subtree, out, left) : 0;
  const rightLanes = fitchEnd < lanesEnd ? laneCost(subtree, second, right) : 0;
  Fitch.step(out, near, left, right, subtree, limit - min(leftLanes, rightLanes));
  setStepCosts(leftCost + leftLanes, rightCost + rightLanes);
  if (lanesEnd < intervalsEnd) intervalStep(out, near, left, right, subtree, limit);
}
