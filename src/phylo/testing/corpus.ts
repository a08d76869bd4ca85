import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { tsvParse } from 'd3-dsv';

/** Published files with known answers. They are not part of the project; tests skip without them. */
const CORPUS = resolve(process.env.PARSIMONY_CORPUS ?? '../shared/corpus');

export const hasCorpus = existsSync(CORPUS);
if (!hasCorpus) console.warn('No corpus of published files: the tests that need it are skipped.');

export function corpusPath(file: string): string {
  return resolve(CORPUS, file);
}

// The listed 881 counts the file's EQUATE letters, such as a=(01), as states of their own.
// phangorn gives 881 for that reading, and 810 with the letters as the file defines them.
const CORRECTED: Record<string, Record<string, string>> = {
  'wild/equate_Cau08.nex': { ladder_plain: '810' },
};

export function corpusTable(name: 'matrices.tsv' | 'trees.tsv') {
  const rows = hasCorpus ? tsvParse(readFileSync(corpusPath(name), 'utf8')) : [];
  return rows.map((row) => ({ ...row, ...CORRECTED[row.file] }));
}
