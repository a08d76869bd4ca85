// The operations on sets, for the Fitch blocks. Sets are addresses; costs are in units of weight.
import { Block, BLOCK_BYTES, blocks, fitchEnd, PLANE_BYTES, setBytes } from '../memory';
import { Planes } from './planes';

/** Writes the Fitch set of `a` and `b` to `out`, which may be one of them. */
export function fitch(out: usize, a: usize, b: usize): void {
  const end = fitchEnd;
  for (let address = blocks, at = 0; address < end; address += BLOCK_BYTES) {
    const planes = changetype<Block>(address).planes;
    if (planes === 4) Planes.fitch(4, out + at, a + at, b + at);
    else if (planes === 2) Planes.binaryFitch(out + at, a + at, b + at);
    else if (planes === 3) Planes.fitch(3, out + at, a + at, b + at);
    else Planes.fitch(planes, out + at, a + at, b + at);
    at += planes * PLANE_BYTES;
  }
}

/** The cost of a branch between two sets. It stops counting once it has passed `limit`. */
export function fitchCost(a: usize, b: usize, limit: i64): i64 {
  const end = fitchEnd;
  let cost: i64 = 0;
  for (let address = blocks; address < end && cost <= limit; address += BLOCK_BYTES) {
    const block = changetype<Block>(address);
    cost += Planes.missCost(block, Planes.shared(block.planes, a, b));
    a += block.planes * PLANE_BYTES;
    b += block.planes * PLANE_BYTES;
  }
  return cost;
}

/** The two results of `Sets.stepCosts`. */
export let leftCost: i64;
export let rightCost: i64;

export function setStepCosts(left: i64, right: i64): void {
  leftCost = left;
  rightCost = right;
}

export class Fitch {
  /** The Fitch blocks' part of `Sets.stepCosts`. */
  @inline
  static step(
    out: usize,
    near: usize,
    left: usize,
    right: usize,
    subtree: usize,
    limit: i64,
  ): void {
    const end = fitchEnd;
    let second = out + setBytes;
    let leftSum: i64 = 0;
    let rightSum: i64 = 0;
    for (let address = blocks; address < end; address += BLOCK_BYTES) {
      const block = changetype<Block>(address);
      const planes = block.planes;
      if (planes === 2) {
        leftSum += Planes.binaryStep(block, out, near, right, left, subtree);
        rightSum += Planes.binaryStep(block, second, near, left, right, subtree);
      } else if (planes === 4) {
        leftSum += Planes.step(4, block, out, near, right, left, subtree);
        rightSum += Planes.step(4, block, second, near, left, right, subtree);
      } else if (planes === 3) {
        leftSum += Planes.step(3, block, out, near, right, left, subtree);
        rightSum += Planes.step(3, block, second, near, left, right, subtree);
      } else {
        wideStep(block, out, near, left, right, subtree);
        leftSum += leftCost;
        rightSum += rightCost;
      }
      if (address + 3 * BLOCK_BYTES < end && min(leftSum, rightSum) > limit) break;
      const bytes = planes * PLANE_BYTES;
      out += bytes;
      second += bytes;
      near += bytes;
      left += bytes;
      right += bytes;
      subtree += bytes;
    }
    setStepCosts(leftSum, rightSum);
  }
}

/** `Fitch.step` for a block with any number of planes, in two loops where `Planes` would take eight. */
function wideStep(
  block: Block,
  out: usize,
  near: usize,
  left: usize,
  right: usize,
  subtree: usize,
): void {
  const bytes = block.planes * PLANE_BYTES;
  const second = out + setBytes;
  const none = i64x2.splat(0);
  let nearLeft = none;
  let nearRight = none;
  let leftRight = none;
  let allThree = none;
  for (let at = 0; at < bytes; at += PLANE_BYTES) {
    const pair = v128.and(v128.load(left + at), v128.load(right + at));
    nearLeft = v128.or(nearLeft, v128.and(v128.load(near + at), v128.load(left + at)));
    nearRight = v128.or(nearRight, v128.and(v128.load(near + at), v128.load(right + at)));
    leftRight = v128.or(leftRight, pair);
    allThree = v128.or(allThree, v128.and(pair, v128.load(near + at)));
  }
  // Whether each new set shares a state with the subtree beyond it follows from those four.
  const leftShares = v128.bitselect(allThree, v128.or(nearLeft, leftRight), nearRight);
  const rightShares = v128.bitselect(allThree, v128.or(nearRight, leftRight), nearLeft);
  let leftMeets = none;
  let rightMeets = none;
  for (let at = 0; at < bytes; at += PLANE_BYTES) {
    const leftSet = v128.load(left + at);
    const rightSet = v128.load(right + at);
    const moving = v128.load(subtree + at);
    const toLeft = Planes.combine(v128.load(near + at), rightSet, nearRight);
    const toRight = Planes.combine(v128.load(near + at), leftSet, nearLeft);
    v128.store(out + at, toLeft);
    v128.store(second + at, toRight);
    leftMeets = v128.or(leftMeets, v128.and(moving, Planes.combine(toLeft, leftSet, leftShares)));
    rightMeets = v128.or(
      rightMeets,
      v128.and(moving, Planes.combine(toRight, rightSet, rightShares)),
    );
  }
  setStepCosts(Planes.missCost(block, leftMeets), Planes.missCost(block, rightMeets));
}
