import { linesOf, type Line } from '../text/lines';
import type { Source } from '../text/source';
import { cited } from '../text/wording';
import type { Lineation } from './findRows';

const SET_ACROSS_LINES = /[({[][^(){}[\]]{0,100}[)}\]]/g;
/** A quoted name, cells that touch the next name, or any other word. */
const WORD =
  /'(?:''|[^'\n]){0,300}'|[\d?[\]-]{3,9999}(?=[A-Za-z]{2})|(?:[({[][^(){}[\]]{0,100}[)}\]]|\S){1,9999}/g;

/** The ways to cut a matrix whose line ends mean nothing in the format, as in NEXUS and TNT. */
export function freeLineations(text: string, offset: number, taxa = 0): Lineation[] {
  const joined = text.replace(SET_ACROSS_LINES, (set) => set.replaceAll('\n', ' '));
  const lines = linesOf(joined, offset);
  const words = (): Line[] =>
    [...joined.matchAll(WORD)].map((word) => ({ at: offset + word.index, text: word[0] }));
  // With fewer lines than taxa, several rows may share a line.
  return lines.length < taxa
    ? [{ lines: () => lines }, { lines: words }]
    : [{ lines: () => lines }];
}

export const CONTINUOUS = 'Continuous characters are not supported';

/** Refuses measurements such as 0.15, which would otherwise pass for several cells. */
export function refuseDecimals(source: Source, text: string, offset: number): void {
  if (!/\d\.\d/.test(text)) return;
  for (const { at, text: line } of linesOf(text, offset)) {
    const [name, ...words] = line
      .replace(/^\s*'.*'/, (quoted) => quoted.replace(/\s/g, '_'))
      .trim()
      .split(/\s+/);
    const decimal = words.find((word) => /^-?\d{1,9}\.\d+(?:-\d+\.\d+)?$/.test(word));
    if (decimal)
      throw source.error(
        `${CONTINUOUS}: ${cited(name)} has the value ${decimal}. Recode them as discrete states.`,
        at,
        name,
      );
  }
}
