import { range } from 'd3-array';
import { roundScore } from '../../phylo/matrix/matrix';
import type { Solution } from '../../search/episode';
import type { CladeBounds } from './bounds';
import { HitTally } from './hits';
import { entryScore, unlikeTrees } from './population';
import { isLarge, type Exploration, type Explored } from './search';

type WholeTreeJob = Exclude<Exploration, { kind: 'converse' }>;

/** Searches from new trees have so many trials to themselves, before breeding takes a share. */
const TRIALS_BEFORE_BREEDING = 3000;
/** The most waves in which a population of small trees breeds. */
const POPULATION_WAVES = 20;

/** The trials on the whole tree: which to make in each wave, and what they have shown so far. */
export class WholeTreeTrials {
  count = 0;
  population: readonly Solution[] = [];
  readonly hits: HitTally;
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
  ) {
    this.hits = new HitTally(bounds);
    this.isLarge = isLarge(taxonCount);
    this.renewal = this.longestLife;
  }

  private get longestLife(): number {
    return this.isLarge ? Infinity : POPULATION_WAVES;
  }

  /**
   * So many shares of `size` trials. Searches from new trees find most rare islands soonest, and
   * breeding the distant ones. A new tree of many taxa is too far from the shortest for one job to
   * reach them, so there fusing sets out from shortest trees. Breeding is one long job, and the
   * first, because jobs side by side would each lack the others' offspring.
   */
  jobs(shares: number, size: number): WholeTreeJob[] {
    const usual = this.isLarge && this.islands <= 2 ? shares - 2 : 3;
    const bred = this.isLarge || this.count >= TRIALS_BEFORE_BREEDING ? usual : 0;
    const kind = this.isLarge ? 'free' : 'new';
    const others = range(shares - bred).map((): WholeTreeJob => ({ kind, trials: size }));
    return bred > 0 ? [{ kind: 'population', trials: bred * size }, ...others] : others;
  }

  /** Takes in a job's result, once the bounds have those of its whole wave. */
  record(job: WholeTreeJob, { population, hits }: Explored): void {
    this.count += job.trials;
    for (const hit of hits) this.hits.add(hit, job.kind === 'population');
    if (job.kind !== 'population') return;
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
