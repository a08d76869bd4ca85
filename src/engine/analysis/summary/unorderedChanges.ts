import type { Change } from '../../scoring/changes';
import type { Passes } from '../../scoring/characters/passes';
import { ANY_STATE } from '../../scoring/characters/stateSets';
import { StateFields, type Sets } from './stateFields';

/** The unambiguous changes on one branch. The fields are empty for a character that has none. */
interface BranchChanges {
  readonly from: Sets;
  readonly to: Sets;
  readonly homoplastic: Sets;
}

/** The changes that the latest trees have had at one clade, and for each word, how many trees. */
interface Streak extends BranchChanges {
  readonly trees: Int32Array;
}

/** One reconstruction: each node's state, and the states that arise once and more than once. */
interface History {
  readonly states: Sets[];
  readonly seen: Sets;
  readonly repeated: Sets;
}

/**
 * What `treeChanges` calls unambiguous, for many unordered characters at once, gathered by clade
 * over many trees. Equally short trees mostly have the same changes, so these are reported only
 * when a tree has others, or at the end.
 */
export class UnorderedChanges {
  private readonly fields: StateFields;
  private readonly below: Sets[] = [];
  private readonly above: Sets[] = [];
  private readonly final: Sets[] = [];
  private readonly acctran: History;
  private readonly deltran: History;
  private readonly now: BranchChanges;
  private readonly streaks = new Map<number, Streak>();

  /** The columns have one `fieldWidth`. A reported change's `character` is a place among them. */
  constructor(
    columns: readonly Int32Array[],
    width: number,
    private readonly report: (clade: number, change: Change, trees: number) => void,
  ) {
    const fields = (this.fields = new StateFields(columns, width));
    for (const taxon of columns[0].keys()) this.below[taxon] = fields.cellsOf(taxon);
    const history = (): History => ({ states: [], seen: fields.empty(), repeated: fields.empty() });
    this.acctran = history();
    this.deltran = history();
    this.now = this.noChanges();
  }

  /** Counts a tree. Where several of its branches stand for a clade, the first change counts. */
  add(passes: Passes, branchesByClade: ReadonlyMap<number, readonly number[]>): void {
    const { tree, order, internalNodes, parents } = passes;
    const { below, above, final, acctran, deltran, now } = this;
    for (const rows of [below, above, final, acctran.states, deltran.states])
      while (rows.length < tree.children.length) rows.push(this.fields.empty());

    for (const node of internalNodes.toReversed()) this.passDown(node, tree.children[node]);
    above[tree.root].fill(ANY_STATE);
    for (const node of order) {
      const children = tree.children[node];
      if (children.length === 0) this.passUpToTip(node);
      else if (children.length === 2) this.passUp(node, children[0], children[1]);
      else this.passUpPolytomy(node, children);
      if (node === tree.root) this.resolveRoot(node, passes.outgroup);
      else this.resolve(node, parents[node]);
    }
    for (const [clade, nodes] of branchesByClade) {
      now.from.fill(0);
      now.to.fill(0);
      now.homoplastic.fill(0);
      for (const node of nodes) if (node !== tree.root) this.findChanges(parents[node], node);
      this.extendStreak(clade);
    }
  }

  /** Reports the changes that are still held. */
  end(): void {
    for (const [clade, streak] of this.streaks)
      for (const at of streak.trees.keys()) this.reportWord(clade, streak, at);
    this.streaks.clear();
  }

  private passDown(node: number, children: readonly number[]): void {
    const { fields, below } = this;
    const own = below[node];
    if (children.length !== 2) return fields.commonest(own, this.setsBelow(children));
    const left = below[children[0]];
    const right = below[children[1]];
    for (let at = 0; at < own.length; at++) own[at] = fields.join(left[at], right[at]);
  }

  private passUpToTip(node: number): void {
    const [own, cells, rest] = [this.final[node], this.below[node], this.above[node]];
    for (let at = 0; at < own.length; at++) own[at] = this.fields.nearest(cells[at], rest[at]);
  }

  private passUp(node: number, first: number, second: number): void {
    const { fields, below, above } = this;
    const [own, rest, left, right] = [this.final[node], above[node], below[first], below[second]];
    const [aboveLeft, aboveRight] = [above[first], above[second]];
    for (let at = 0; at < own.length; at++) {
      const a = rest[at];
      const b = left[at];
      const c = right[at];
      aboveLeft[at] = fields.join(a, c);
      aboveRight[at] = fields.join(a, b);
      own[at] = fields.either(a & b & c, fields.either((a & (b | c)) | (b & c), a | b | c));
    }
  }

  private passUpPolytomy(node: number, children: readonly number[]): void {
    const { fields, below, above } = this;
    const neighbours = [...this.setsBelow(children), above[node]];
    const best = this.final[node];
    fields.commonest(best, neighbours);
    const withinOne = fields.empty();
    fields.commonest(withinOne, [...neighbours, best.map((word) => ~word)]);
    // Without a child, the best states that it lacks lead; if it has them all, the next best tie.
    for (const child of children) {
      for (let at = 0; at < best.length; at++) {
        const lacking = ~below[child][at];
        above[child][at] = fields.either(best[at] & lacking, best[at] | (withinOne[at] & lacking));
      }
    }
  }

  private resolveRoot(root: number, outgroup: number): void {
    const { fields, below } = this;
    for (const { states, seen, repeated } of [this.acctran, this.deltran]) {
      for (let at = 0; at < seen.length; at++)
        seen[at] = fields.lowest(fields.nearest(below[root][at], below[outgroup][at]));
      states[root].set(seen);
      repeated.fill(0);
    }
  }

  private resolve(node: number, parent: number): void {
    const { fields, acctran, deltran } = this;
    const [best, allowed] = [this.below[node], this.final[node]];
    const [early, earlyParent] = [acctran.states[node], acctran.states[parent]];
    const [late, lateParent] = [deltran.states[node], deltran.states[parent]];
    early.set(earlyParent);
    late.set(lateParent);
    for (let at = 0; at < best.length; at++) {
      // Most branches change none of a word's characters.
      if (((early[at] | late[at]) & ~best[at]) === 0) continue;
      const choice = (late[at] | fields.nearest(best[at], late[at])) & allowed[at];
      early[at] = fields.lowest(fields.nearest(best[at], early[at]));
      late[at] = fields.lowest(fields.nearest(choice, late[at]));
      noteGains(acctran, at, early[at] & ~earlyParent[at]);
      noteGains(deltran, at, late[at] & ~lateParent[at]);
    }
  }

  private findChanges(parent: number, node: number): void {
    const { fields, acctran, deltran } = this;
    const { from, to, homoplastic } = this.now;
    const [before, after] = [this.final[parent], this.final[node]];
    const [early, late] = [acctran.states[node], deltran.states[node]];
    for (let at = 0; at < to.length; at++) {
      const changing = ~fields.filled((before[at] & after[at]) | to[at]);
      if (changing === 0) continue;
      from[at] |= before[at] & changing;
      to[at] |= after[at] & changing;
      const again = (early[at] & acctran.repeated[at]) | (late[at] & deltran.repeated[at]);
      homoplastic[at] |= fields.filled(again) & changing;
    }
  }

  private extendStreak(clade: number): void {
    const { now } = this;
    let streak = this.streaks.get(clade);
    if (!streak)
      this.streaks.set(clade, (streak = { ...this.noChanges(), trees: this.fields.empty() }));
    const { from, to, homoplastic, trees } = streak;
    for (let at = 0; at < trees.length; at++) {
      const differing =
        (from[at] ^ now.from[at]) | (to[at] ^ now.to[at]) | (homoplastic[at] ^ now.homoplastic[at]);
      if (differing !== 0) {
        this.reportWord(clade, streak, at);
        from[at] = now.from[at];
        to[at] = now.to[at];
        homoplastic[at] = now.homoplastic[at];
        trees[at] = 0;
      }
      trees[at]++;
    }
  }

  private reportWord(clade: number, { from, to, homoplastic, trees }: Streak, at: number): void {
    const { fields } = this;
    for (let field = 0; to[at] !== 0 && field < fields.perWord; field++) {
      if (fields.statesAt(to[at], field) === 0) continue;
      const change = {
        character: at * fields.perWord + field,
        from: fields.statesAt(from[at], field),
        to: fields.statesAt(to[at], field),
        steps: 1,
        homoplastic: fields.statesAt(homoplastic[at], field) !== 0,
      };
      this.report(clade, change, trees[at]);
    }
  }

  private setsBelow(nodes: readonly number[]): Sets[] {
    return nodes.map((node) => this.below[node]);
  }

  private noChanges(): BranchChanges {
    const { fields } = this;
    return { from: fields.empty(), to: fields.empty(), homoplastic: fields.empty() };
  }
}

function noteGains({ seen, repeated }: History, at: number, gained: number): void {
  repeated[at] |= seen[at] & gained;
  seen[at] |= gained;
}
