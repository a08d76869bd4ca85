import type { Size } from '../rows/arrangements';
import type { Labels } from '../rows/build';
import { unevenRowError } from '../rows/findRows';
import { extendRow, makeRow, pieceFrom, pieceOf, type Row } from '../rows/row';
import { linesOf } from '../text/lines';
import { nameKey, tidyName } from '../text/names';
import { is, syntax, type Token } from '../text/scanner';
import type { Source } from '../text/source';
import { cited } from '../text/wording';
import { scan, type Command } from './blocks';

const TOKENS = syntax('(){},');

/** The rows of a matrix with NOLABELS: each is filled in turn, or else they are interleaved. */
export function unlabelledRows(
  source: Source,
  text: string,
  offset: number,
  { taxa, characters }: Size,
  names: readonly string[],
): Row[] {
  const pieces = linesOf(text, offset).map((line) => pieceOf(line.text, line.at));
  const rows: Row[] = [];
  for (const piece of pieces) {
    const last = rows.at(-1);
    if (last && characters && last.length < characters) extendRow(last, piece);
    else rows.push(makeRow(names[rows.length] ?? String(rows.length + 1), piece.at, [piece]));
  }
  return checked(source, rows, characters ?? rows[0]?.length, offset, taxa);
}

/** The rows of a matrix with TOKENS, whose cells are the names of states. */
export function tokenRows(
  source: Source,
  command: Command,
  labels: readonly (Labels | undefined)[],
  states: readonly string[],
): Row[] {
  const scanner = scan(source, command, TOKENS);
  const symbolOf = (token: Token, column: number, taxon: string): string => {
    const key = nameKey(token.text).toLowerCase();
    const state = labels[column]?.stateNames?.findIndex((name) => name.toLowerCase() === key) ?? -1;
    const symbol = states[state] ?? token.text;
    if (symbol.length === 1) return symbol;
    throw source.error(
      `Expected a state of character ${column + 1} for ${cited(taxon)}, but found ${cited(token.text)}.`,
      token.at,
      taxon,
    );
  };
  const rows: Row[] = [];
  for (const { text: name, at } of scanner) {
    const cells: string[] = [];
    while (cells.length < labels.length && scanner.peek().kind !== 'end') {
      const tokens: Token[] = [];
      if (!scanner.accept('(') && !scanner.accept('{')) tokens.push(scanner.next());
      else
        for (const token of scanner) {
          if (is(token, ')') || is(token, '}')) break;
          if (!is(token, ',')) tokens.push(token);
        }
      cells.push(tokens.map((token) => symbolOf(token, cells.length, name)).join(''));
    }
    rows.push(makeRow(tidyName(name), at, [pieceFrom(cells, at)]));
  }
  return checked(source, rows, labels.length, command.at);
}

function checked(
  source: Source,
  rows: Row[],
  length: number,
  at: number,
  count = rows.length,
): Row[] {
  if (rows.length === 0) throw source.error('The matrix has no rows.', at);
  if (rows.some((row) => row.length !== length)) throw unevenRowError(source, rows, length);
  if (rows.length !== count)
    throw source.error(`Expected ${count} rows, but found ${rows.length}.`, at);
  return rows;
}
