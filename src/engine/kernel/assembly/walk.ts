// The walk outwards from a cut, which costs the regrafting of a subtree on each branch it meets.
import { Sets } from './costs';
import { leftCost, rightCost } from './criteria/fitch';
import { back, isInternal, leftOf, rightOf, storedSet } from './links';
import { candidateAt, intAt, scratchSet, setBytes, setIntAt, stack } from './memory';
import { beginCut, cutLength } from './tally';

/** Candidate trees costed so far. */
export let evaluated: f64 = 0;

export function countEvaluated(count: i32): void {
  evaluated += count;
}

export function setCandidate(index: i32, slot: i32, set: usize, cost: i64): void {
  const candidate = candidateAt(index);
  candidate.slot = slot;
  candidate.set = set;
  candidate.cost = cost;
}

/** Where the next sets of a walk go. A second walk follows on, since TBR needs both sides at once. */
let unusedScratch: usize;

/**
 * Extends candidates `first` to `end` with the branches beyond them, and returns the new end.
 * A branch that costs more than `limit` is left out, and so is all that lies behind it.
 */
export function walk(subtree: usize, first: i32, end: i32, limit: i64): i32 {
  // Whether a branch is kept, and whether it ends in a node, are as good as random, so both are
  // done by arithmetic: a mispredicted jump costs more than a block of characters.
  let out = first === 0 ? scratchSet(1) : unusedScratch;
  let internalNodes = 0;
  for (let index = first; index < end; index++) {
    setIntAt(stack, internalNodes, index);
    internalNodes += i32(isInternal(candidateAt(index).slot));
  }
  for (let i = 0; i < internalNodes; i++, out += 2 * setBytes) {
    const from = candidateAt(intAt(stack, i));
    const left = leftOf(from.slot);
    const right = rightOf(from.slot);
    Sets.stepCosts(out, from.set, storedSet(left), storedSet(right), subtree, limit);

    setCandidate(end, left, out, leftCost);
    setIntAt(stack, internalNodes, end);
    internalNodes += i32(leftCost <= limit) & i32(isInternal(left));
    end += i32(leftCost <= limit);

    setCandidate(end, right, out + setBytes, rightCost);
    setIntAt(stack, internalNodes, end);
    internalNodes += i32(rightCost <= limit) & i32(isInternal(right));
    end += i32(rightCost <= limit);
  }
  unusedScratch = out;
  countEvaluated(2 * internalNodes);
  return end;
}

/** The candidates of a walk start with two that stand for leaving the subtree where it is. */
export const STAYING: i32 = 2;

/**
 * Lists, from candidate `first` on, where the side of slot `subtree` could be regrafted at no
 * more than `slack`, and `reach` times the length of the cut branch, above its present cost. The
 * other end of that branch must be a node. Unless `isExact`, costs above the present one may be a
 * little too low.
 */
export function walkFromCut(
  subtree: i32,
  first: i32,
  slack: i64,
  reach: f64 = 0,
  isExact: bool = false,
): i32 {
  const present = beginCut(subtree, isExact);
  if (reach > 0) slack += <i64>(reach * <f64>cutLength(storedSet(subtree), present));
  const left = leftOf(back(subtree));
  const right = rightOf(back(subtree));
  setCandidate(first, left, storedSet(right), present);
  setCandidate(first + 1, right, storedSet(left), present);
  return walk(storedSet(subtree), first, first + STAYING, present + slack);
}

/** Drops the candidates that cost more than `limit`, and returns the new end. */
export function keepUpTo(limit: i64, first: i32, end: i32): i32 {
  let kept = first;
  for (let index = first; index < end; index++) {
    const candidate = candidateAt(index);
    const cost = candidate.cost;
    setCandidate(kept, candidate.slot, candidate.set, cost);
    kept += i32(cost <= limit);
  }
  return kept;
}

/** Gives each candidate the set of its branch in place of the set that the walk carried. */
export function formBranchSets(first: i32, end: i32): void {
  for (let index = first; index < end; index++) {
    const candidate = candidateAt(index);
    Sets.combine(candidate.set, candidate.set, storedSet(candidate.slot));
  }
}
