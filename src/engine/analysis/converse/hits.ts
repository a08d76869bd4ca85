import type { Topology } from '../../phylo/tree/topology';
import { NO_NODE } from '../../phylo/tree/tree';
import type { Solution } from '../../search/episode';
import type { CladeBounds } from './bounds';

// A search from a new tree owes nothing to the trees that are known. So the share of such searches
// that remove a clade shows how easily its fall could have been missed. While some fall has been
// seen only a few times, another as rare may not have been seen at all.

/** A search that reached the best score. */
export interface Hit {
  /** Its last shortest tree. */
  readonly tree: Topology;
  /** The clades that some of its shortest trees lack. */
  readonly lacked: readonly number[];
}

/** Passes the trees of one search on to the bounds, and notes what its own shortest trees lack. */
export class HitRecorder {
  private tree?: Topology;
  private readonly lacked = new Set<number>();

  constructor(private readonly bounds: CladeBounds) {}

  /** None, or one. */
  get hits(): Hit[] {
    return this.tree ? [{ tree: this.tree, lacked: [...this.lacked] }] : [];
  }

  /** True for the search's first shortest tree, and for one that lacks a clade that those had. */
  meet(solution: Solution): boolean {
    const nodes = this.bounds.meet(solution);
    if (solution.score > this.bounds.score) return false;
    const { lacked } = this;
    const before = this.tree ? lacked.size : -1;
    this.tree = solution.tree;
    for (let clade = 0; clade < nodes.length; clade++)
      if (nodes[clade] === NO_NODE) lacked.add(clade);
    return lacked.size > before;
  }
}

/**
 * The rarest fall must be seen this many times. Where one sighting takes many trials, fewer do: 10
 * at `pace` trials for each, and half as many at eight times that.
 */
const SIGHTINGS = { most: 25, usual: 10, pace: 1000 };

/** The trials that one sighting takes. Having none yet counts as half of one. */
function paceOf(trials: number, sightings: number): number {
  return trials / Math.max(0.5, sightings);
}

function sightingsWanted(pace: number): number {
  return Math.min(SIGHTINGS.most, SIGHTINGS.usual * Math.cbrt(SIGHTINGS.pace / pace));
}

/** Counts, for each clade, the independent searches that have removed it. */
export class HitTally {
  private count = 0;
  private readonly removals: number[];
  /** All that one population breeds is one search. */
  private bred?: Set<number>;

  constructor(private readonly bounds: CladeBounds) {
    this.removals = bounds.without.map(() => 0);
  }

  /** After how many trials in all the falls should be confirmed, at the pace of those made. */
  trialsToConfirm(made: number): number {
    const pace = paceOf(made, this.rarest);
    return pace * sightingsWanted(pace);
  }

  /** The fewest that have removed a fallen clade; or if none has fallen, the number of hits. */
  private get rarest(): number {
    const fallen = this.removals.filter((_, clade) => this.bounds.hasFallen(clade));
    return Math.min(this.count, ...fallen);
  }

  add(hit: Hit, isBred: boolean): void {
    if (!isBred || !this.bred) this.count++;
    const counted = isBred ? (this.bred ??= new Set()) : new Set<number>();
    for (const clade of hit.lacked) {
      if (!counted.has(clade)) this.removals[clade]++;
      counted.add(clade);
    }
  }

  endPopulation(): void {
    this.bred = undefined;
  }
}

/** Some independent searches: the trials that they took, and how many ended on their best score. */
export interface Searched {
  readonly score: number;
  readonly trials: number;
  readonly hits: number;
}

/** Each trial that a hit takes beyond `easy` adds `times` trials to the patience. */
const PACE = { easy: 200, times: 20 };
/**
 * Where a hit takes over `pace` trials, and a tree only a step longer lacks over `clades` standing
 * clades, there are many distant islands. These `hits` miss one that gets a twentieth of them 5% of the time.
 */
const RUGGED = { pace: 400, clades: 10, hits: 60 };

/**
 * How readily independent searches reach the best score. A large tree has too many small
 * rearrangements for each fall to be seen again. So it needs enough hits, which show its distant
 * islands; and the dearer a hit is, the longer must no clade fall.
 */
export class HitRate {
  private trials: number;
  private hits: number;

  constructor(
    private readonly bounds: CladeBounds,
    private readonly step: number,
    searched?: Searched,
  ) {
    this.trials = searched?.trials ?? 0;
    this.hits = searched?.score === bounds.score ? searched.hits : 0;
  }

  private get pace(): number {
    return Math.max(1, paceOf(this.trials, this.hits));
  }

  /** The trials that the hits still wanted should take. */
  get trialsLeft(): number {
    const { pace } = this;
    const isRugged = pace > RUGGED.pace && this.bounds.mostLackedWithin(this.step) > RUGGED.clades;
    const wanted = isRugged ? RUGGED.hits : sightingsWanted(pace);
    return Math.max(0, Math.ceil(wanted - this.hits) * pace);
  }

  get patience(): number {
    return Math.max(0, PACE.times * (this.pace - PACE.easy));
  }

  add(trials: number, hits: number): void {
    this.trials += trials;
    this.hits += hits;
  }
}
