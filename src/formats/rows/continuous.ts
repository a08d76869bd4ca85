import { linesOf } from '../text/lines';
import type { Source } from '../text/source';
import { cited } from '../text/wording';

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
