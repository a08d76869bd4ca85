import { range } from 'd3-array';
import { roundScore } from '../../phylo/matrix/matrix';
import type { Topology } from '../../phylo/tree/topology';
import type { Solution } from '../../search/episode';
import type { CladeBounds } from './bounds';
import { HitRate, HitTally, type Searched } from './hits';
import { entryScore, unlikeTrees } from './population';
import { isLarge, type Exploration, type Explored } from './search';

type WholeTreeJob = Exclude<Exploration, { kind: 'converse' }>;

/** After so many trials breeding begins in a small tree, and ends in a large one that is in doubt. */
const EARLY_TRIALS = 3000;
/** The most waves in which a population of small trees breeds. */
const POPULATION_WAVES = 20;
/** The shares of a wave for searches from new trees, and for fusing, while a large tree is in doubt. */
const DOUBT_SHARES = 2;
/** So many of the trees known at the outset each begin a line of fusing. */
const KNOWN_LINES = 20;
/** However much doubt is left, confirming ends at so many trials. Above 100 taxa they are dearer. */
const MOST_CONFIRMING = 80_000;

/** The trials on the whole tree: which to make in each wave, and what they have shown so far. */
export class WholeTreeTrials {
  count = 0;
  population: readonly Solution[] = [];
  /** The count at which a clade last fell. */
  lastFall = 0;
  readonly mostConfirming: number;
  private readonly hits: HitTally;
  private readonly rate: HitRate;
  /**
   * Where each line of fusing has got to, the next to go on first. A line begins at a known tree or
   * a hit. Lines take turns, since starts drawn from all the trees met drift to the largest island.
   */
  private readonly lines: Topology[];
  /** The waves in which the population has bred, and the number at which it is founded anew. */
  private age = 0;
  private renewal: number;
  private readonly isLarge: boolean;

  /** @param islands How many unlike trees are known within a `step` of the shortest. */
  constructor(
    private readonly bounds: CladeBounds,
    taxonCount: number,
    private readonly step: number,
    public islands: number,
    searched?: Searched,
  ) {
    this.mostConfirming = MOST_CONFIRMING * Math.min(1, 100 / taxonCount) ** 2;
    this.lines = bounds.shortest.slice(0, KNOWN_LINES);
    this.rate = new HitRate(bounds, step, searched);
    this.hits = new HitTally(bounds);
    this.isLarge = isLarge(taxonCount);
    this.renewal = this.longestLife;
  }

  private get longestLife(): number {
    return this.isLarge ? Infinity : POPULATION_WAVES;
  }

  /** The count at which independent searches should leave no doubt, at their pace so far. */
  get confirmedAt(): number {
    const { count, lastFall, rate } = this;
    if (!this.isLarge) return this.hits.trialsToConfirm(count);
    // Searches from new trees get about half of the trials.
    const left = 2 * rate.trialsLeft;
    return Math.max(left > 0 ? count + left : 0, lastFall + rate.patience);
  }

  /**
   * So many shares of `size` trials. Searches from new trees find most rare islands soonest, and
   * breeding the distant ones. In a large tree they are dear, so they are made only while it is in
   * doubt, and fusing sets out from shortest trees. Breeding is one long job, and the first, because
   * jobs side by side would each lack the others' offspring.
   */
  jobs(shares: number, size: number, isInDoubt: boolean): WholeTreeJob[] {
    const bred = this.bredShares(shares, isInDoubt);
    const others = range(shares - bred).map((share): WholeTreeJob => {
      if (!this.isLarge || (isInDoubt && share < DOUBT_SHARES))
        return { kind: 'new', trials: size };
      return { kind: 'free', trials: size, start: isInDoubt ? this.lines.shift() : undefined };
    });
    return bred > 0 ? [{ kind: 'population', trials: bred * size }, ...others] : others;
  }

  private bredShares(shares: number, isInDoubt: boolean): number {
    const isEarly = this.count < EARLY_TRIALS;
    if (!this.isLarge) return isEarly ? 0 : 3;
    if (isInDoubt) return isEarly ? shares - 2 * DOUBT_SHARES : 0;
    return this.islands <= 2 ? shares - 2 : 3;
  }

  /** Takes in a job's result, once the bounds have those of its whole wave. */
  record(job: WholeTreeJob, { population, hits, overrun }: Explored): void {
    // One search from a large new tree can take many times the trials of a job.
    const trials = job.trials + (this.isLarge ? overrun : 0);
    this.count += trials;
    const ends = hits.map(({ tree }) => tree);
    if (job.kind === 'free') {
      if (job.start) this.lines.push(...ends);
      return;
    }
    for (const hit of hits) this.hits.add(hit, job.kind === 'population');
    if (job.kind === 'population') return this.takeOffspring(population);
    this.rate.add(trials, hits.length);
    if (this.isLarge) this.lines.unshift(...ends);
  }

  private takeOffspring(population: readonly Solution[]): void {
    const near = roundScore(this.bounds.score + this.step);
    this.population = population;
    this.islands = Math.max(this.islands, unlikeTrees(population, near).length);
    this.age++;
    // A population that is all within a step of the best still finds islands for a while, and then
    // breeds only the same trees again. So it gets as long again, and is then founded anew.
    if (entryScore(population) <= near) this.renewal = Math.min(this.renewal, 2 * this.age);
    if (this.age < this.renewal) return;
    [this.population, this.age, this.renewal] = [[], 0, this.longestLife];
    this.hits.endPopulation();
  }
}
