import type { Entry } from './entry';
import { nexusEntries } from './nexus/read';
import { attempt, FormatError, inFile } from './problem';
import { decode } from './text/decode';
import { nameKey } from './text/names';
import { cited, listed } from './text/wording';
import type { FormatName, Input, MatrixFile, MatrixReading, ReadOptions } from './types';

/** A file of bootstrap replicates may hold thousands. Any one can be asked for with `only`. */
const MOST_MATRICES = 100;

/** Reads the matrices of a file in any format, which is told by its content. */
export function readMatrices(input: Input, options: ReadOptions = {}): MatrixFile {
  return inFile(options.fileName, () => {
    const { format, entries } = findEntries(input);
    const matrices =
      options.only === undefined
        ? readAll(entries, options)
        : [readEntry(entries, chosen(entries, options.only), options)];
    return { format, matrices };
  });
}

function findEntries(input: Input): { format: FormatName; entries: Entry[] } {
  return { format: 'NEXUS', entries: nexusEntries(decode(input)) };
}

function chosen(entries: readonly Entry[], only: number | string): number {
  const index =
    typeof only === 'number'
      ? only
      : entries.findIndex(
          ({ name }) => nameKey(name).toLowerCase() === nameKey(only).toLowerCase(),
        );
  if (index in entries) return index;
  const choices = entries.map((_, other) => labelOf(entries, other));
  throw new FormatError(
    `There is no matrix ${typeof only === 'number' ? only + 1 : cited(only)}. The file holds ${listed(choices)}.`,
  );
}

function labelOf(entries: readonly Entry[], index: number): string {
  const { name } = entries[index];
  return `matrix ${index + 1}${name && ` (${name})`}`;
}

function readEntry(
  entries: readonly Entry[],
  index: number,
  { fileName = '' }: ReadOptions,
): MatrixReading {
  const { name: title, read } = entries[index];
  const reading = read();
  const stem = fileName.replace(/^.*[/\\]/, '').replace(/\.\w+$/, '');
  const name = entries.length > 1 ? title || `${stem || 'Matrix'} ${index + 1}` : stem || title;
  return { ...reading, index, matrix: { ...reading.matrix, name } };
}

function readAll(entries: readonly Entry[], options: ReadOptions): MatrixReading[] {
  const results = entries
    .slice(0, MOST_MATRICES)
    .map((_, index) => attempt(() => readEntry(entries, index, options)));
  const readings = results.filter(
    (result): result is MatrixReading => !(result instanceof FormatError),
  );
  if (readings.length === 0) throw results[0];
  const leftOut = results.flatMap((result, index) =>
    result instanceof FormatError ? [`Left out ${labelOf(entries, index)}. ${result.message}`] : [],
  );
  if (entries.length > MOST_MATRICES)
    leftOut.push(
      `The file holds ${entries.length} matrices. Only the first ${MOST_MATRICES} are read.`,
    );
  return readings.map((reading) => ({ ...reading, warnings: [...leftOut, ...reading.warnings] }));
}
