// Listing the TBR moves at one branch that lose nothing, for collecting equally short trees.
import { allows } from './constraint';
import { isFitchAlone, Sets, UNBOUNDED } from './costs';
import { back, isInternal, NONE, slotTowards, storedSet } from './links';
import {
  candidateAt,
  nodeList,
  PLANE_BYTES,
  scratchSet,
  setBytes,
  taxonCount,
  valueList,
} from './memory';
import { writeMove } from './moves';
import { formBranchSets, keepUpTo, STAYING, walkFromCut } from './walk';

let listed: i32;
let toSkip: i32;

function list(gain: i64, subtree: i32, target: i32, reroot: i32): void {
  if (listed === taxonCount || toSkip-- > 0) return;
  writeMove(nodeList + 24 * listed, subtree, target, reroot);
  store<f64>(valueList + 8 * listed++, <f64>gain);
}

function listSpr(subtree: i32, first: i32): i32 {
  if (!isInternal(back(subtree))) return first;
  const end = walkFromCut(subtree, first, UNBOUNDED);
  for (let index = first + STAYING; index < end; index++) {
    const target = candidateAt(index);
    const gain = candidateAt(first).cost - target.cost;
    if (gain >= 0 && allows(storedSet(subtree), target.set, storedSet(target.slot))) {
      list(gain, subtree, target.slot, NONE);
    }
  }
  formBranchSets(first + STAYING, end);
  return end;
}

/**
 * Keeps the candidates from `first` to `end` that might join one of the others for at most `limit`,
 * and returns the new end. By Fitch's rule no join costs less than one with the union of their sets.
 */
function keepJoinable(first: i32, end: i32, others: i32, othersEnd: i32, limit: i64): i32 {
  const union = scratchSet(0);
  for (let at = 0; at < setBytes; at += PLANE_BYTES) {
    let states = i64x2.splat(0);
    for (let other = others; other < othersEnd; other++)
      states = v128.or(states, v128.load(candidateAt(other).set + at));
    v128.store(union + at, states);
  }
  for (let index = first; index < end; index++)
    candidateAt(index).cost = Sets.joinCost(candidateAt(index).set, union, limit);
  return keepUpTo(limit, first, end);
}

/** Writes the moves after the first `skip`, at most as many as there are taxa; returns how many. */
export function listLevelMoves(a: i32, b: i32, skip: i32): i32 {
  listed = 0;
  toSkip = skip;
  const subtree = slotTowards(a, b);
  const middle = listSpr(subtree, 0);
  const reroots = middle + STAYING;
  let rerootsEnd = listSpr(back(subtree), middle);
  let targetsEnd = middle;
  const present = candidateAt(0).cost;
  for (
    let pass = 0;
    pass < 2 && isFitchAlone && targetsEnd > STAYING && rerootsEnd > reroots;
    pass++
  ) {
    targetsEnd = keepJoinable(STAYING, targetsEnd, reroots, rerootsEnd, present);
    rerootsEnd = keepJoinable(reroots, rerootsEnd, STAYING, targetsEnd, present);
  }
  for (let i = STAYING; i < targetsEnd; i++) {
    for (let j = reroots; j < rerootsEnd; j++) {
      const target = candidateAt(i);
      const reroot = candidateAt(j);
      const cost = Sets.joinCost(target.set, reroot.set, present);
      if (cost <= present && allows(reroot.set, target.set, target.set)) {
        list(present - cost, subtree, target.slot, reroot.slot);
      }
    }
  }
  return listed;
}
