// The unrooted tree. A slot is one end of a branch: a taxon has one slot, with its own number,
// and an internal node has a ring of three. Each slot holds the set of its own side of the branch.
// A change marks the sets that look at it as stale; they are worked out again only when needed.
import { Sets } from './costs';
import {
  backs,
  fresh,
  intAt,
  nexts,
  setBytes,
  setIntAt,
  sets,
  slotCount,
  stack,
  taxonCount,
  topology,
} from './memory';

export const NONE: i32 = -1;
const TOP: i16 = -1;
const ABSENT: i16 = -2;

/** The slot at the other end of the branch. */
export function back(slot: i32): i32 {
  return intAt(backs, slot);
}

/** The next slot of the same internal node. */
export function next(slot: i32): i32 {
  return intAt(nexts, slot);
}

/** The two subtrees that make up an internal node slot's side. */
export function leftOf(slot: i32): i32 {
  return back(next(slot));
}

export function rightOf(slot: i32): i32 {
  return back(next(next(slot)));
}

export function isInternal(slot: i32): bool {
  return slot >= taxonCount;
}

export function nodeOf(slot: i32): i32 {
  return isInternal(slot) ? taxonCount + (slot - taxonCount) / 3 : slot;
}

export function firstSlot(node: i32): i32 {
  return node < taxonCount ? node : taxonCount + 3 * (node - taxonCount);
}

/** The slot of `node` on its branch to `neighbour`. */
export function slotTowards(node: i32, neighbour: i32): i32 {
  let slot = firstSlot(node);
  for (let i = 0; i < 2 && nodeOf(back(slot)) !== neighbour; i++) slot = next(slot);
  return slot;
}

/** A slot's set as it was last worked out. If that is fresh, so are all the sets behind it. */
export function storedSet(slot: i32): usize {
  return sets + slot * setBytes;
}

function isFresh(slot: i32): bool {
  return load<bool>(fresh + slot);
}

export function freshSet(slot: i32): usize {
  if (!isFresh(slot)) refresh(slot);
  return storedSet(slot);
}

function refresh(slot: i32): void {
  let count = 0;
  setIntAt(stack, count++, slot);
  for (let i = 0; i < count; i++) {
    const stale = intAt(stack, i);
    if (!isFresh(leftOf(stale))) setIntAt(stack, count++, leftOf(stale));
    if (!isFresh(rightOf(stale))) setIntAt(stack, count++, rightOf(stale));
  }
  while (count > 0) {
    const stale = intAt(stack, --count);
    Sets.combine(storedSet(stale), storedSet(leftOf(stale)), storedSet(rightOf(stale)));
    store<bool>(fresh + stale, true);
  }
}

/** Marks as stale every set that takes in what is attached at `slot`. */
function spoil(slot: i32): void {
  let count = 0;
  setIntAt(stack, count++, slot);
  while (count > 0) {
    const entry = intAt(stack, --count);
    if (!isInternal(entry)) continue;
    for (let exit = next(entry); exit !== entry; exit = next(exit)) {
      if (!isFresh(exit)) continue;
      store<bool>(fresh + exit, false);
      setIntAt(stack, count++, back(exit));
    }
  }
}

/** Goes up whenever the tree changes. */
export let version: u64 = 0;

export function link(a: i32, b: i32): void {
  version++;
  setIntAt(backs, a, b);
  setIntAt(backs, b, a);
}

/** Lifts the internal node of `joint` out of the tree, with whatever hangs from that slot. */
export function prune(joint: i32): void {
  const left = leftOf(joint);
  const right = rightOf(joint);
  spoil(left);
  spoil(right);
  spoil(next(joint));
  spoil(next(next(joint)));
  link(left, right);
  setIntAt(backs, next(joint), NONE);
  setIntAt(backs, next(next(joint)), NONE);
}

/** Puts the pruned internal node of `joint` into the branch of `target`. */
export function regraft(joint: i32, target: i32): void {
  const other = back(target);
  spoil(target);
  spoil(other);
  link(next(joint), target);
  link(next(next(joint)), other);
}

/** Writes to `list` the slots behind `slot`, itself first, each facing it; returns their number. */
export function listBehind(slot: i32, list: usize): i32 {
  let count = 0;
  let waiting = 0;
  setIntAt(stack, waiting++, slot);
  while (waiting > 0) {
    const current = intAt(stack, --waiting);
    setIntAt(list, count++, current);
    if (!isInternal(current)) continue;
    setIntAt(stack, waiting++, rightOf(current));
    setIntAt(stack, waiting++, leftOf(current));
  }
  return count;
}

/** A list that `listBehind` and `freshSet` leave alone. */
export function spareList(): usize {
  return stack + 4 * slotCount;
}

/** The first taxon that is in the tree. */
export function topTaxon(): i32 {
  let taxon = 0;
  while (back(taxon) === NONE) taxon++;
  return taxon;
}

/** Follows each new layout of the memory. */
export function clearTree(): void {
  for (let slot = 0; slot < slotCount; slot++) {
    const endsRing = (slot - taxonCount) % 3 === 2;
    setIntAt(nexts, slot, isInternal(slot) ? (endsRing ? slot - 2 : slot + 1) : slot);
    setIntAt(backs, slot, NONE);
    store<bool>(fresh + slot, !isInternal(slot));
  }
}

/** Only the sets that the new tree changes go stale: fusing loads many trees that differ little. */
export function readTopology(): void {
  const links = spareList();
  const taxa = taxonCount;
  // Each node's slots are taken in order, and `stack` holds the next one.
  const free = stack;
  for (let node = 0; node < 2 * taxa - 2; node++)
    setIntAt(free, node, max(node, 3 * node - 2 * taxa));
  memory.fill(links, 0xff, 4 * slotCount);
  for (let node = 0; node < 2 * taxa - 2; node++) {
    const above = <i32>load<i16>(topology + 2 * node);
    if (above < 0) continue;
    const lower = intAt(free, node);
    const upper = intAt(free, above);
    setIntAt(free, node, lower + 1);
    setIntAt(free, above, upper + 1);
    setIntAt(links, lower, upper);
    setIntAt(links, upper, lower);
  }
  for (let slot = taxa; slot < slotCount; slot++) {
    if (intAt(links, slot) !== back(slot)) spoil(slot);
  }
  memory.copy(backs, links, 4 * slotCount);
  version++;
}

export function storeTree(): void {
  for (let node = 0; node < 2 * taxonCount - 2; node++) store<i16>(topology + 2 * node, ABSENT);
  const top = topTaxon();
  const order = spareList();
  store<i16>(topology + 2 * top, TOP);
  for (let i = listBehind(back(top), order) - 1; i >= 0; i--) {
    const slot = intAt(order, i);
    store<i16>(topology + 2 * nodeOf(slot), <i16>nodeOf(back(slot)));
  }
}
