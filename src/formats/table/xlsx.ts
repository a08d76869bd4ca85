import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { unguarded } from '../csv';
import { checkBytes, checkSize, LIMITS } from '../limits';
import { FormatError } from '../problem';
import type { GridRow } from './grid';

export interface Sheet {
  readonly name: string;
  readonly rows: () => GridRow[];
}

type Attributes = Record<string, string | undefined>;

/** What to do as each element opens, and with its text as it closes. Prefixes are left off. */
interface Handlers {
  readonly open?: (element: string, attributes: Attributes) => void;
  readonly close?: (element: string, text: string) => void;
}

const DAMAGED = 'The workbook is damaged. Open it in a spreadsheet and save it again.';
const WIDEST = 16_384;

/** The visible worksheets of an XLSX workbook. Formulas give their last saved values. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const workbook = unpack(bytes, 'xl/workbook.xml');
  if (workbook === undefined)
    throw new FormatError(
      'This is a zip archive, a Word file or an OpenDocument file, not an XLSX workbook. Save the matrix as XLSX, CSV or text.',
    );
  const paths = new Map<string | undefined, string>();
  parse(unpack(bytes, 'xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) =>
      paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const strings = sharedStrings(unpack(bytes, 'xl/sharedStrings.xml'));
  const sheets: Sheet[] = [];
  parse(workbook, {
    open(element, attributes) {
      if (element !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path?.includes('worksheets/'))
        sheets.push({
          name: attributes.name ?? '',
          rows: () => sheetRows(unpack(bytes, path), strings),
        });
    },
  });
  if (sheets.length === 0) throw new FormatError('The workbook has no visible sheet.');
  return sheets;
}

function unpack(bytes: Uint8Array, path: string): string | undefined {
  return guarded(() => {
    const [file] = Object.values(
      unzipSync(bytes, {
        filter({ name, originalSize }) {
          const isWanted = name.toLowerCase() === path.toLowerCase();
          if (isWanted) checkBytes(originalSize);
          return isWanted;
        },
      }),
    );
    return file && strFromU8(file);
  });
}

/** The libraries throw plain errors at a broken archive or broken XML. */
function guarded<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError(DAMAGED);
  }
}

function parse(xml: string | undefined, { open, close }: Handlers): void {
  if (xml === undefined) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    open?.(local(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('closetag', ({ name }) => close?.(local(name), text));
  guarded(() => parser.write(xml).close());
}

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let isPhonetic = false;
  parse(xml, {
    open(element) {
      if (element === 'si') strings.push('');
      isPhonetic = element === 'rPh' || (isPhonetic && element === 't');
    },
    close(element, text) {
      if (element === 't' && !isPhonetic) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

function sheetRows(xml: string | undefined, strings: readonly string[]): GridRow[] {
  const rows: { line: number; cells: string[] }[] = [];
  let [line, column, width, type, value] = [0, 0, 0, '', ''];
  parse(xml, {
    open(element, { r, t = '' }) {
      if (element === 'row') [line, column] = [Number(r) || line + 1, 0];
      else if (element === 'c') [column, type, value] = [r ? columnNumber(r) : column + 1, t, ''];
    },
    close(element, text) {
      if (element === 'v' || element === 't') value += text;
      const cell = element === 'c' ? cellText(type, value, strings) : '';
      if (cell === '') return;
      if (column < 1 || column > WIDEST) throw new FormatError(DAMAGED);
      if (rows.at(-1)?.line !== line) rows.push({ line, cells: [] });
      rows[rows.length - 1].cells[column - 1] = cell;
      width = Math.max(width, column);
      if (rows.length * width > 2 * LIMITS.cells)
        checkSize(Math.min(rows.length, width), Math.max(rows.length, width));
    },
  });
  return rows.map((row) => ({
    ...row,
    cells: Array.from({ length: width }, (_, i) => row.cells[i] ?? ''),
  }));
}

/** From 1, for a reference such as "AB7". */
function columnNumber(reference: string): number {
  return [...reference.replace(/\d+$/, '')].reduce(
    (number, letter) => 26 * number + letter.charCodeAt(0) - 64,
    0,
  );
}

function cellText(type: string, value: string, strings: readonly string[]): string {
  if (value === '') return '';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  const text = type === 's' ? (strings[Number(value)] ?? '') : value;
  return unguarded(text.replace(/_x00[01][0-9A-F]_|[\p{Cc}\u00a0]/gu, ' ').trim());
}
