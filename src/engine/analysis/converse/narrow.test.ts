import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { seededRandom } from '../../phylo/random';
import { restrict } from '../../phylo/tree/edit';
import { randomTopology } from '../../phylo/tree/randomTree';
import { splitKeys } from '../../phylo/tree/splits';
import { toTopology, toTree } from '../../phylo/tree/topology';
import { ladderTree, taxaBelow } from '../../phylo/tree/tree';
import { analysisJobs } from '../jobs';
import { matrixOf } from '../testing/cases';
import { CladeBounds } from './bounds';
import { Clades } from './clades';
import { HitRate } from './hits';
import { narrowBounds } from './narrow';
import { WholeTreeTrials } from './wholeTree';
import { admit, grafted, POPULATION_SIZE, unlikeTrees } from './population';

const anyTree = (random) => toTopology(toTree(randomTopology(20, random)));

it("grafts a donor's clade as the donor has it, and leaves the rest as it was", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 50; trial++) {
    const [tree, donor] = [anyTree(random), anyTree(random)];
    const { tree: topology, branch } = grafted(tree, donor, random)!;
    const child = toTree(topology);
    const clade = taxaBelow(child, branch[1]);
    const among = (one, keep) => splitKeys(restrict(toTree(one), keep));
    const inside = (taxon) => taxon === 0 || clade.includes(taxon);
    const outside = (taxon) => !clade.includes(taxon);
    expect([splitKeys(child).size, clade.length >= 4]).toEqual([17, true]);
    expect(among(topology, inside)).toEqual(among(donor, inside));
    expect(among(topology, outside)).toEqual(among(tree, outside));
  }
});

it('lets no island take over the population, and turns over its worst members', () => {
  const random = seededRandom(2);
  const population = [];
  const best = { tree: anyTree(random), score: 1 };
  for (let trial = 0; trial < 200; trial++) {
    admit(population, { tree: anyTree(random), score: 2 });
    admit(population, { ...best });
  }
  const before = population.filter(({ score }) => score === 2);
  expect([population.length, before.length]).toEqual([POPULATION_SIZE, POPULATION_SIZE - 1]);
  expect(unlikeTrees(population, 2)).toHaveLength(POPULATION_SIZE);
  for (let left = before.length; left > 0; left--)
    admit(population, { tree: anyTree(random), score: 2 });
  expect(population.filter((member) => before.includes(member))).toEqual([]);
});

/**
 * Narrows the bounds of a ladder whose clades all stand, but for one that falls in each given job.
 * `hitsOf` gives the hits of a job on the whole tree, from its number and kind. A wave has 300 trials.
 */
async function withFallsAt(jobs: number[], effort = {}, hitsOf = () => [], taxa = 12) {
  const matrix = matrixOf(...range(2, taxa - 1).map((n) => '0'.repeat(n).padEnd(taxa, '1')));
  const tree = ladderTree(taxa);
  let [count, trials] = [0, 0];
  const explore = (_, __, { bounds }, exploration) => {
    const job = count++;
    trials += exploration.trials ?? 0;
    const tying = { tree: bounds.without[0].tree, score: bounds.score };
    const without = bounds.without.map((one, at) => (at === jobs.indexOf(job) ? tying : one));
    const hits = hitsOf(job, exploration.kind).map((lacked) => ({ tree: tying.tree, lacked }));
    return { bounds: { ...bounds, without }, population: [], hits, overrun: 0 };
  };
  const pool = { size: 1, use: async (job) => job({ ...analysisJobs, explore }) };
  const question = {
    tree,
    known: [toTopology(tree)],
    effort: { failures: () => 0, patience: () => 600, ...effort },
    seed: 1,
  };
  const { isSteady } = await narrowBounds(matrix, question, { pool });
  return { isSteady, trials };
}

it('goes on after a late fall, and says so if clades were falling until the end', async () => {
  expect(await withFallsAt([])).toEqual({ isSteady: true, trials: 600 });
  expect(await withFallsAt([7, 19])).toEqual({ isSteady: true, trials: 2400 });
  expect(await withFallsAt([7, 19, 43, 65])).toEqual({ isSteady: false, trials: 3600 });
});

it('goes on the longer, the fewer independent searches confirm a fall', async () => {
  const confirmedBy = (every) =>
    withFallsAt([0], { confirmation: 1 }, (job, kind) =>
      kind === 'new' ? [job % every === 0 ? [0] : [], []] : [],
    );
  const [common, rare] = [await confirmedBy(1), await confirmedBy(12)];
  expect([common, rare.isSteady]).toEqual([{ isSteady: true, trials: 1500 }, true]);
  expect(rare.trials).toBeGreaterThan(5 * common.trials);
});

it('is not steady if a fall is never seen again, or no search reaches the best score', async () => {
  const unsteady = { isSteady: false, trials: 80_100 };
  const once = (job) => [job === 0 ? [0] : []];
  expect(await withFallsAt([0], { confirmation: 1 }, once)).toEqual(unsteady);
  expect(await withFallsAt([], { confirmation: 1 })).toEqual(unsteady);
});

it('counts all that one population breeds as one search', async () => {
  const by = (finder) =>
    withFallsAt([0], { confirmation: 1 }, (_, kind) => [kind === finder ? [0] : []]);
  expect((await by('population')).trials).toBeGreaterThan(30_000);
  expect((await by('new')).trials).toBeLessThan(3000);
});

/** A ladder of 125 taxa has length 122. Every `every`th job from new trees makes one hit. */
function afterSearch(searched, every = 1) {
  let jobs = 0;
  const hitsOf = (_, kind) => (kind === 'new' && ++jobs % every === 0 ? [[]] : []);
  return withFallsAt([], { confirmation: 1, searched }, hitsOf, 125);
}

it('takes the hits of a search as confirming a large tree, unless its tree has been beaten', async () => {
  const agreed = { score: 122, trials: 3000, hits: 30 };
  expect(await afterSearch(agreed, Infinity)).toEqual({ isSteady: true, trials: 600 });
  for (const searched of [undefined, { ...agreed, hits: 1 }, { ...agreed, score: 123 }]) {
    const { isSteady, trials } = await afterSearch(searched);
    expect([isSteady, trials > 2000]).toEqual([true, true]);
  }
});

it('waits the longer on a large tree the dearer a hit is, and is not steady without any', async () => {
  const dear = await afterSearch({ score: 122, trials: 16_800, hits: 12 }, 23);
  expect([dear.isSteady, dear.trials > 20_000]).toEqual([true, true]);
  expect(await afterSearch(undefined, Infinity)).toEqual({ isSteady: false, trials: 51_300 });
});

it('fuses on from each known tree and each hit in turn, while a large tree is in doubt', () => {
  const random = seededRandom(1);
  const [a, b, c, hit, end] = range(5).map(() => toTopology(toTree(randomTopology(101, random))));
  const bounds = new CladeBounds(new Clades(toTree(a)));
  for (const tree of [a, b, c]) bounds.meet({ tree, score: 1 });
  const whole = new WholeTreeTrials(bounds, 101, 1, 1);
  const endingOn = (tree) => ({ population: [], hits: [{ tree, lacked: [] }], overrun: 0 });
  const startsOf = (jobs) => jobs.filter(({ kind }) => kind === 'free').map(({ start }) => start);

  const jobs = whole.jobs(4, 60, true);
  expect(startsOf(jobs)).toEqual([a, b]);
  whole.record(jobs[0], endingOn(hit));
  whole.record(jobs[2], endingOn(end));
  expect(startsOf(whole.jobs(4, 60, true))).toEqual([hit, c]);
  expect(startsOf(whole.jobs(4, 60, true))).toEqual([end, undefined]);
});

it('wants more hits if they are dear and a distant tree is only a step longer', () => {
  const random = seededRandom(1);
  const [best, distant] = [anyTree(random), anyTree(random)];
  const trialsLeft = (score, trials) => {
    const bounds = new CladeBounds(new Clades(toTree(best)));
    bounds.meet({ tree: best, score: 10 });
    bounds.meet({ tree: distant, score });
    return new HitRate(bounds, 1, { score: 10, trials, hits: 20 }).trialsLeft;
  };
  expect(trialsLeft(11, 20_000)).toBe(40_000);
  expect([trialsLeft(12, 20_000), trialsLeft(11, 4000)]).toEqual([0, 0]);
});
