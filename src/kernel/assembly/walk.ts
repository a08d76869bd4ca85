// The walk outwards from a cut, which costs the regrafting of a subtree on each branch it meets.
import { fitch, joinCost, stepCost, UNBOUNDED } from './fitch';
import { back, freshSet, isFork, leftOf, rightOf, storedSet } from './links';
import { candidateAt, scratchSet } from './memory';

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

/** The cost of putting `subtree` between two slots. Leaves that branch's set in scratch set `at`. */
export function costBetween(subtree: usize, a: i32, b: i32, at: i32): i64 {
  fitch(scratchSet(at), freshSet(a), freshSet(b));
  return joinCost(scratchSet(at), subtree, UNBOUNDED);
}

/**
 * Extends candidates `first` to `end` with the branches beyond them, and returns the new end.
 * A branch that costs more than `limit` is left out, and so is all that lies behind it.
 */
export function walk(subtree: usize, first: i32, end: i32, limit: i64): i32 {
  let steps = 0;
  for (let index = first; index < end; index++) {
    const from = candidateAt(index);
    if (!isFork(from.slot)) continue;
    let far = leftOf(from.slot);
    let aside = rightOf(from.slot);
    for (let side = 0; side < 2; side++) {
      const out = scratchSet(end);
      const cost = stepCost(out, from.set, storedSet(aside), storedSet(far), subtree, limit);
      setCandidate(end, far, out, cost);
      end += i32(cost <= limit);
      const swap = far;
      far = aside;
      aside = swap;
    }
    steps += 2;
  }
  countEvaluated(steps);
  return end;
}

/** The candidates of a walk start with two that stand for leaving the subtree where it is. */
export const STAYING: i32 = 2;

/**
 * Lists, from candidate `first` on, where the side of slot `subtree` could be regrafted at no
 * more than `slack` above its present cost. The other end of its branch must be a fork.
 */
export function walkFromCut(subtree: i32, first: i32, slack: i64): i32 {
  const moving = freshSet(subtree);
  const left = leftOf(back(subtree));
  const right = rightOf(back(subtree));
  const present = costBetween(moving, left, right, first);
  setCandidate(first, left, storedSet(right), present);
  setCandidate(first + 1, right, storedSet(left), present);
  return walk(moving, first, first + STAYING, present + slack);
}

/** Gives each candidate the set of its branch in place of the set that the walk carried. */
export function formBranchSets(first: i32, end: i32): void {
  for (let index = first; index < end; index++) {
    const candidate = candidateAt(index);
    fitch(candidate.set, candidate.set, storedSet(candidate.slot));
  }
}
