import { consensus } from '../src/engine/analysis/consensus';
import { thisThread } from '../src/engine/analysis/jobs';
import { mostParsimoniousTrees, type MostParsimonious } from '../src/engine/analysis/shortestTrees';
import type { Matrix } from '../src/engine/phylo/matrix/matrix';
import { corpusPath, corpusTable } from '../src/engine/phylo/testing/corpus';
import { splitKeys } from '../src/engine/phylo/tree/splits';
import { localRun } from '../src/engine/search/search';
import { defaultSettings, type SearchSettings } from '../src/engine/search/settings';
import { runBaseline, runCommand, treesIn, type Output } from './commands';
import { bestKnown, cpuMilliseconds, HARD, readPlain } from './ours';
import { withPage } from './page';
import { chosen, figure, median, printHeader, printRow, seeds, spread } from './report';

// The set of most parsimonious trees and its strict consensus, against known answers.

const ANSWERS = new Map(
  corpusTable('answers.tsv').map((row) => [`morphology/${row.matrix}.nex`, row]),
);
const CARLSON = { file: 'more/Carlson2007.nex', length: 427, clades: 15 };
const ARCHBISHOP = 'large/archbishop.tnt';
const LARGE = [
  'more/Ruta2007.nex',
  'more/Armbruster2008.nex',
  'molecular/150.phy',
  'wild/tnt_ccode_Mirande11.tnt',
  'wild/macclade_wtset_Kroh10.NEX',
  'large/Conrad223.nex',
];

const [POLL_MS, MOST_PAGE_SECONDS] = [100, 300];

/** The settled consensus's splits. Clades only fall, so it ends at the known answer. */
async function settledSplits(
  matrix: Matrix,
  settings: SearchSettings,
  [length, fewest]: readonly [length: number, clades: number],
): Promise<Set<string>> {
  const controller = new AbortController();
  const splitsOf = ({ trees }: MostParsimonious): Set<string> =>
    splitKeys(consensus(trees, 'strict').tree);
  const onProvisional = (found: MostParsimonious): void => {
    if (found.best.score <= length && splitsOf(found).size <= fewest) controller.abort();
  };
  const origin = { run: localRun(matrix, settings), settings };
  const options = { cap: 1, collapse: false, seed: settings.seed };
  const control = { pool: thisThread, signal: controller.signal, onProvisional };
  return splitsOf(await mostParsimoniousTrees(matrix, origin, options, control));
}

/**
 * How often settling leaves the right clades. Where the search takes many seconds it is ended at
 * its first shortest tree, which leaves settling more to find.
 */
export async function benchConsensus(): Promise<void> {
  printHeader('Matrix', 'Clades known', 'Right', 'Clades found', 'Different answers', 'CPU s');
  const rows = [
    ...[...ANSWERS].map(
      ([file, row]) => [file, Number(row.strict_clades), null, seeds(10)] as const,
    ),
    [CARLSON.file, CARLSON.clades, CARLSON.length, seeds(20).map((seed) => seed + 40)] as const,
    [ARCHBISHOP, 0, HARD[ARCHBISHOP], seeds(5)] as const,
  ];
  for (const [file, clades, target, tried] of rows.filter(([file]) => chosen([file]).length > 0)) {
    const matrix = readPlain(corpusPath(file));
    const [found, times]: [Set<string>[], number[]] = [[], []];
    for (const seed of tried) {
      const started = cpuMilliseconds();
      const settings = { ...defaultSettings(), automatic: true, target, seed };
      found.push(await settledSplits(matrix, settings, [target ?? bestKnown(file), clades]));
      console.error(`${file}, seed ${seed}: ${found.at(-1)?.size} clades`);
      times.push((cpuMilliseconds() - started) / 1000);
    }
    const right = clades
      ? `${found.filter(({ size }) => size === clades).length}/${found.length}`
      : '';
    const answers = new Set(found.map((splits) => [...splits].sort().join())).size;
    printRow(
      file,
      clades || '',
      right,
      found.map(({ size }) => size).join(' '),
      answers,
      spread(times),
    );
  }
}

/** The time of `search --trees`, against the baseline. */
export async function benchSettling(): Promise<void> {
  printHeader('Matrix', 'Clades', 'CPU s', 'Baseline clades', 'Baseline CPU s', 'Times sooner');
  for (const file of chosen([...LARGE, ...ANSWERS.keys()])) {
    const path = corpusPath(file);
    const [ours, theirs]: Output[][] = [[], []];
    for (const seed of seeds(3)) {
      const words = ['search', path, '--trees', '--seed', seed];
      ours.push(runCommand(words));
      const other = await runBaseline(words);
      if (other) theirs.push(other);
    }
    const clades = (outputs: Output[]): string =>
      outputs.map((one) => splitKeys(treesIn(path, one.consensus)[0].tree).size).join(' ');
    const time = (outputs: Output[]): number => median(outputs.map((one) => one.cpuSeconds));
    const against = [clades(theirs), figure(time(theirs)), figure(time(theirs) / time(ours))];
    printRow(file, clades(ours), figure(time(ours)), ...(theirs.length > 0 ? against : []));
  }
}

/** By the clock, from a press on Find shortest trees until the page shows the best length, and its consensus. */
export async function benchProvisional(): Promise<void> {
  printHeader('Matrix', 'Length', 'Best length, s', 'Provisional, s', 'Settled, s');
  for (const file of chosen([...LARGE, CARLSON.file])) {
    await withPage(corpusPath(file), async (page) => {
      const facts = page.getByRole('note', { name: 'About this set' });
      const bestSoFar = page.getByLabel('Best length').or(page.getByText(/^best so far/));
      // When each length was first shown.
      const [reached, drawn] = [new Map<number, number>(), new Map<number, number>()];
      await page.getByRole('button', { name: 'Find shortest trees' }).click();
      const started = performance.now();
      const seconds = (): number => (performance.now() - started) / 1000;
      const note = (times: Map<number, number>, shown: string = ''): number => {
        const length = parseFloat(shown.replace(/^\D+|,(?=\d)/g, ''));
        if (!times.has(length)) times.set(length, seconds());
        return length;
      };
      let [text, length] = ['', NaN];
      while (!text.includes('consensus settled') && seconds() < MOST_PAGE_SECONDS) {
        await page.waitForTimeout(POLL_MS);
        note(reached, (await bestSoFar.allInnerTexts())[0]);
        text = (await facts.allInnerTexts()).join();
        length = note(drawn, /of length [\d,.]+/.exec(text)?.[0]);
      }
      const settled = text.includes('consensus settled') ? figure(seconds()) : 'no';
      const times = [reached, drawn].map((one) => figure(one.get(length) ?? NaN));
      printRow(file, length, ...times, settled);
    });
  }
}

/** The number of trees under TNT's collapsing rule. */
export function benchCollapsing(): void {
  printHeader('Matrix', 'Trees', 'Found');
  for (const file of chosen([...ANSWERS.keys()])) {
    const count = ANSWERS.get(file)?.collapsed_trees;
    if (!count) continue;
    const words = ['search', corpusPath(file), '--trees', 10_000, '--collapse-rule', 'min'];
    const found = seeds(3).map((seed) => runCommand([...words, '--seed', seed]).trees.length);
    printRow(file, count, found.join(' '));
  }
}
