import type { Source } from '../text/source';

export interface Command {
  /** The full name in lower case, or empty for a command that does not concern us. */
  readonly name: string;
  readonly at: number;
  /** The span of what follows the name and any title, without the semicolon. */
  readonly start: number;
  readonly end: number;
}

/** TNT lets a command be cut short: each name, with the fewest letters that stand for it. */
const NAMES = Object.entries({
  xread: 2,
  dread: 5,
  nstates: 2,
  ccode: 2,
  cnames: 2,
  cstree: 3,
  tread: 2,
  taxcode: 4,
  outgroup: 3,
  piwe: 2,
  procedure: 1,
  mult: 2,
  xmult: 3,
  ienum: 2,
  bbreak: 2,
});

const FIRST_WORD = /[\s;]*([a-z]*)/iy;
const DATA_COMMAND = /^[ \t]*[xd]read\b/im;
const AFTER_DATA = /^[ \t]*(?:ccode\b|cnames\b|cc[ \t]*[-+]|proc[ \t]*[/-])/im;
/** A title may hold semicolons and apostrophes, so it is known by what follows it. */
const MATRIX_TITLE = /\s*['‘"][^]{0,20000}?['’"](?=\s*\d+\s+\d+\s)/y;
const TREE_TITLE = /\s*'[^]{0,20000}?'(?=\s*\()/y;

export function readCommands({ text }: Source): Command[] {
  const commands: Command[] = [];
  for (let position = 0; position < text.length;) {
    FIRST_WORD.lastIndex = position;
    const word = FIRST_WORD.exec(text)?.[1].toLowerCase() ?? '';
    const at = FIRST_WORD.lastIndex - word.length;
    const name =
      NAMES.find(([full, least]) => word.length >= least && full.startsWith(word))?.[0] ?? '';
    const start = afterTitle(text, name, at + word.length);
    const semicolon = text.indexOf(';', start);
    const end = semicolon < 0 ? text.length : semicolon;
    // Notes above the matrix need not end in a semicolon, and the one after it may be forgotten.
    const data = text.slice(start, end).search(name.endsWith('read') ? AFTER_DATA : DATA_COMMAND);
    commands.push({ name, at, start, end: data > 0 ? start + data : end });
    position = data > 0 ? start + data : end + 1;
  }
  return commands;
}

function afterTitle(text: string, name: string, start: number): number {
  if (!name.endsWith('read')) return start;
  const title = name === 'tread' ? TREE_TITLE : MATRIX_TITLE;
  title.lastIndex = start;
  return title.test(text) ? title.lastIndex : start;
}

export function textOf(source: Source, { start, end }: Command): string {
  return source.text.slice(start, end);
}
