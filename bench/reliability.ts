import { mean } from 'd3-array';
import { corpusPath, corpusTable } from '../src/phylo/testing/corpus';
import { bestKnown, searchFile, ZILLA } from './ours';
import { figure, median, printHeader, printRow, seeds } from './report';

const TIME_LIMIT = 30;

/** Whether the default search, left to stop by itself, ends at the best known length. */
export function benchReliability(): void {
  const files = corpusTable('matrices.tsv').map(({ file }) => file);
  printHeader('Matrix', 'Best known', 'Reached', 'Median s to best', 'Median s to stop');
  for (const file of files.filter((name) => name.startsWith('morphology/'))) {
    const runs = seeds(10).map((seed) => searchFile(corpusPath(file), { seed }));
    printRow(
      file,
      bestKnown(file),
      `${runs.filter(({ length }) => length <= bestKnown(file)).length}/${runs.length}`,
      figure(median(runs.map(({ secondsToBest }) => secondsToBest))),
      figure(median(runs.map(({ seconds }) => seconds))),
    );
  }
}

/** Which of the two strong algorithms should be the default: time to the best known length. */
export function benchDefault(): void {
  const morphology = ['Zanol2014', 'Zhu2013', 'Dikow2009'].map((name) => `morphology/${name}.nex`);
  printHeader('Matrix', 'Algorithm', 'Reached', 'Median s', 'Mean s', 'Longest s');
  for (const file of [...morphology, 'molecular/150.phy', 'molecular/218.phy', ZILLA]) {
    const target = bestKnown(file);
    for (const algorithm of ['ratchet', 'memetic']) {
      const runs = seeds(10).map((seed) =>
        searchFile(corpusPath(file), { algorithm, seed, target, seconds: TIME_LIMIT }),
      );
      const times = runs.map(({ seconds }) => seconds);
      printRow(
        file,
        algorithm,
        `${runs.filter(({ length }) => length <= target).length}/${runs.length}`,
        ...[median(times), mean(times) ?? NaN, Math.max(...times)].map(figure),
      );
    }
  }
}
