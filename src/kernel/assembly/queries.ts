// Questions about the tree in hand. None of them changes it.
import { joinCost, UNBOUNDED } from './fitch';
import {
  back,
  freshSet,
  isFork,
  leftOf,
  listBehind,
  nodeOf,
  NONE,
  rightOf,
  slotTowards,
  storedSet,
  topTaxon,
} from './links';
import { candidateAt, intAt, nodeList, setIntAt, slotCount, stack, valueList } from './memory';
import { writeBranch } from './moves';
import { formBranchSets, STAYING, walkFromCut } from './walk';

function spareList(): usize {
  return stack + 4 * slotCount;
}

export function treeCost(): f64 {
  const top = topTaxon();
  let cost = joinCost(freshSet(back(top)), storedSet(top), UNBOUNDED);
  for (let i = listBehind(back(top), spareList()) - 1; i >= 0; i--) {
    const slot = intAt(spareList(), i);
    if (isFork(slot))
      cost += joinCost(storedSet(leftOf(slot)), storedSet(rightOf(slot)), UNBOUNDED);
  }
  return <f64>cost;
}

/** The most steps that any shortest reconstruction puts on the branch from `a` to `b`. */
export function branchCost(a: i32, b: i32): f64 {
  const slot = slotTowards(a, b);
  return <f64>joinCost(freshSet(slot), freshSet(back(slot)), UNBOUNDED);
}

export function childOf(fork: i32, above: i32, side: i32): i32 {
  const slot = slotTowards(fork, above);
  return nodeOf(side === 0 ? leftOf(slot) : rightOf(slot));
}

/** Writes to the node list the taxa on `node`'s side of its branch to `above`; returns how many. */
export function listTaxa(node: i32, above: i32): i32 {
  const total = listBehind(slotTowards(node, above), spareList());
  let count = 0;
  for (let i = 0; i < total; i++) {
    if (!isFork(intAt(spareList(), i))) setIntAt(nodeList, count++, intAt(spareList(), i));
  }
  return count;
}

/**
 * Writes each branch on which the side of `subtree` could be regrafted, and what that would gain.
 * If `a` is a node, the subtree is first rerooted on its branch from `a` to `b`.
 */
export function listRegrafts(subtree: i32, joint: i32, a: i32, b: i32): i32 {
  const slot = slotTowards(subtree, joint);
  const count = walkFromCut(slot, 0, UNBOUNDED);
  const present = candidateAt(0).cost;
  if (a !== NONE) recostRerooted(slot, count, slotTowards(a, b));
  for (let index = 0; index < count; index++) {
    writeBranch(nodeList, index, candidateAt(index).slot);
    store<f64>(valueList + 8 * index, <f64>(present - candidateAt(index).cost));
  }
  return count;
}

function recostRerooted(subtree: i32, count: i32, reroot: i32): void {
  let index = count + STAYING;
  const end = walkFromCut(back(subtree), count, UNBOUNDED);
  while (candidateAt(index).slot !== reroot && candidateAt(index).slot !== back(reroot)) index++;
  formBranchSets(STAYING, count);
  formBranchSets(index, min(index + 1, end));
  for (let i = STAYING; i < count; i++) {
    candidateAt(i).cost = joinCost(candidateAt(i).set, candidateAt(index).set, UNBOUNDED);
  }
}
