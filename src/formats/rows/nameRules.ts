import { tidyName } from '../text/names';

/** One way to tell where a name ends and the cells begin. */
export interface NameRule {
  /** The length of the start of the line that is the name. */
  readonly nameLength: (line: string, isData: (word: string) => boolean) => number;
  /** It might take cells for a part of the name, so the row must come out at its declared length. */
  readonly greedy: boolean;
}

const LONGEST_NAME = 300;
const STRICT_WIDTH = 10;

function endOfMatch(pattern: RegExp, line: string): number {
  return pattern.exec(line)?.[0].length ?? line.length;
}

export const FIRST_WORD: NameRule = {
  nameLength: (line) => endOfMatch(/^\s*\S+/, line),
  greedy: false,
};

/** PHYLIP's names fill ten columns, and may hold spaces or touch the cells. */
export const TEN_COLUMNS: NameRule = { nameLength: () => STRICT_WIDTH, greedy: false };

export const NO_NAME: NameRule = { nameLength: () => 0, greedy: false };

const UP_TO_DATA: NameRule = {
  nameLength(line, isData) {
    const words = [...line.slice(0, LONGEST_NAME).matchAll(/\S+/g)].slice(1);
    const data = words.find(({ 0: word }) => isData(word.replace(/^[({[]|[,)}\]]$/g, '')));
    return data?.index ?? (line.length < LONGEST_NAME ? line.length : endOfMatch(/^\s*\S+/, line));
  },
  greedy: false,
};

const UP_TO_WIDE_SPACE: NameRule = {
  nameLength(line) {
    const indent = line.search(/\S/);
    const space = line.slice(indent, indent + LONGEST_NAME).search(/\t| {2}/);
    return space < 0 || line.slice(indent + space).trim() === ''
      ? endOfMatch(/^\s*\S+/, line)
      : indent + space;
  },
  greedy: true,
};

const UP_TO_LAST_WORD: NameRule = {
  nameLength(line) {
    const joined = line
      .trimEnd()
      .replace(/[({[][^(){}[\]]*[)}\]]/g, (set) => '?'.repeat(set.length));
    const space = Math.max(joined.lastIndexOf(' '), joined.lastIndexOf('\t'));
    const name = line.slice(0, Math.max(0, space));
    // A last word such as "0110" is more likely cells than a part of the name.
    const isPlausible =
      name.length <= LONGEST_NAME &&
      /\S/.test(name) &&
      !/\s(?:[01?-]{3,}|[\d?-]\s+[\d?-])$/.test(name.trimEnd());
    return isPlausible ? space : endOfMatch(/^\s*\S+/, line);
  },
  greedy: true,
};

/** The rules for names that hold spaces but no quotes. */
export const SPACED_NAMES = [UP_TO_DATA, UP_TO_WIDE_SPACE, UP_TO_LAST_WORD];

/** Splits a line into a name and the text of its cells. A quoted name needs no rule. */
export function splitName(
  line: string,
  rule: NameRule,
  isData: (word: string) => boolean,
): { name: string; rest: string; quoted: boolean } {
  const quoted = rule === TEN_COLUMNS ? null : /^\s*(?:'(.*)'|"(.*)"|‘(.*)’|“(.*)”)/.exec(line);
  if (quoted) {
    const name = quoted[1]?.replaceAll("''", "'") ?? quoted[2] ?? quoted[3] ?? quoted[4];
    const [tail] = /^(?:[_a-z]\S*(?=\s+\S))?/i.exec(line.slice(quoted[0].length)) ?? [''];
    // As in "Crocodylus"_affinis, where the quotes are a part of the name.
    const length = quoted[0].length + tail.length;
    return {
      name: tidyName(tail ? line.slice(0, length) : name),
      rest: line.slice(length),
      quoted: true,
    };
  }
  const length = rule.nameLength(line, isData);
  return { name: tidyName(line.slice(0, length)), rest: line.slice(length), quoted: false };
}
