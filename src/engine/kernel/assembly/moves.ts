// SPR and TBR moves: finding the best one at a cut, and making it.
import { allows } from './constraint';
import { Sets, UNBOUNDED } from './costs';
import { back, isInternal, nodeOf, NONE, slotTowards, storedSet } from './links';
import { candidateAt, move, setIntAt } from './memory';
import { nextRandom } from './random';
import { cutOut, putIn } from './tally';
import { countEvaluated, formBranchSets, keepUpTo, STAYING, walkFromCut } from './walk';

/** The best move since `forgetBest`, and until there is one, the gain to beat. */
export let bestGain: i64;
let bestSubtree: i32;
let bestTarget: i32;
let bestReroot: i32;
let ties: u32;
let breaksTiesAtRandom: bool;

export function forgetBest(atRandom: bool, gainToBeat: i64): void {
  bestGain = gainToBeat;
  bestSubtree = NONE;
  breaksTiesAtRandom = atRandom;
}

export function consider(gain: i64, subtree: i32, target: i32, reroot: i32): void {
  if (gain > bestGain) ties = 1;
  else if (!breaksTiesAtRandom || nextRandom(++ties) !== 0) return;
  bestGain = gain;
  bestSubtree = subtree;
  bestTarget = target;
  bestReroot = reroot;
}

/** The least cost among the candidates of the last `considerSpr`, but for staying. */
let leastCost: i64;

/** Considers regrafting the side of slot `subtree`; returns the end of the candidates. */
export function considerSpr(subtree: i32, first: i32, slack: i64, reach: f64): i32 {
  if (!isInternal(back(subtree))) return first;
  const end = walkFromCut(subtree, first, slack, reach);
  const present = candidateAt(first).cost;
  let least = UNBOUNDED;
  for (let index = first + STAYING; index < end; index++) {
    const target = candidateAt(index);
    least = min(least, target.cost);
    const gain = present - target.cost;
    if (gain < 0 || gain < bestGain) continue;
    if (allows(storedSet(subtree), target.set, storedSet(target.slot))) {
      consider(gain, subtree, target.slot, NONE);
    }
  }
  leastCost = least;
  return end;
}

/**
 * Considers the ways to reconnect the two sides of a branch. Both sides move at once only where
 * their two moves, each made alone, would together lose at most `slack`.
 */
export function considerTbr(subtree: i32, slack: i64, reach: f64): void {
  const middle = considerSpr(subtree, 0, slack, reach);
  const leastTarget = leastCost;
  const end = considerSpr(back(subtree), middle, slack, reach);
  if (middle <= STAYING || end <= middle + STAYING) return;
  const present = candidateAt(0).cost;
  const together = 2 * present + slack;
  if (leastTarget + leastCost > together) return;
  const targetsEnd = keepUpTo(together - leastCost, STAYING, middle);
  const rerootsEnd = keepUpTo(together - leastTarget, middle + STAYING, end);
  formBranchSets(STAYING, targetsEnd);
  formBranchSets(middle + STAYING, rerootsEnd);

  let pairs = 0;
  for (let i = STAYING; i < targetsEnd; i++) {
    const target = candidateAt(i);
    const allowed = together - target.cost;
    for (let j = middle + STAYING; j < rerootsEnd; j++) {
      const reroot = candidateAt(j);
      if (reroot.cost > allowed) continue;
      pairs++;
      const limit = present - max<i64>(bestGain, 0);
      const cost = Sets.joinCost(target.set, reroot.set, limit);
      if (cost <= limit && allows(reroot.set, target.set, target.set)) {
        consider(present - cost, subtree, target.slot, reroot.slot);
      }
    }
  }
  countEvaluated(pairs);
}

/** Writes a move to `list` as six nodes: subtree, joint, and the ends of two branches. */
export function writeMove(list: usize, subtree: i32, target: i32, reroot: i32): void {
  writeBranch(list, 0, subtree);
  writeBranch(list, 1, target);
  writeBranch(list, 2, reroot);
}

export function writeBranch(list: usize, index: i32, slot: i32): void {
  setIntAt(list, 2 * index, slot === NONE ? NONE : nodeOf(slot));
  setIntAt(list, 2 * index + 1, slot === NONE ? NONE : nodeOf(back(slot)));
}

/** Writes the best move and returns its gain; NaN if there is none. */
export function reportBest(): f64 {
  if (bestSubtree === NONE) return NaN;
  writeMove(move, bestSubtree, bestTarget, bestReroot);
  return <f64>bestGain;
}

/** Moves node `joint`, with the side of its neighbour `subtree`, to the branch from `a` to `b`. */
export function moveSubtree(subtree: i32, joint: i32, a: i32, b: i32): void {
  const slot = slotTowards(joint, subtree);
  cutOut(slot);
  putIn(slot, slotTowards(a, b));
}
