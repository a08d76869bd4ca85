import { InvalidArgumentError } from 'commander';
import { contenderName, usualContender, type Contender } from '../experiment/design';
import type { Shard } from '../experiment/plan';
import { ALGORITHMS, POOL_RULES, type Algorithm, type PoolRule } from '../search/settings';
import { decimalNumber, wholeNumber } from './flags';

type Parser<Value> = (text: string) => Value;

/** Takes values between commas, and from every repeat of the flag. */
export function listOf<Value>(parse: Parser<Value>): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, ...text.split(',').map((item) => parse(item.trim()))];
}

function oneOf<Name extends string>(names: readonly Name[]): Parser<Name> {
  return (text) => {
    const name = names.find((known) => known === text);
    if (name) return name;
    throw new InvalidArgumentError(`Expected one of ${names.join(', ')}, not "${text}".`);
  };
}

export const parseAlpha = decimalNumber(0);
export const parsePoolSize = wholeNumber(2);
export const parsePoolRule = oneOf(POOL_RULES);

/** `auto` leaves the target to the pilot runs. */
export function parseTarget(text: string): number | null {
  return text === 'auto' ? null : decimalNumber(0)(text);
}

export function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Expected i/n with i from 1 to n, such as 2/8.');
}

/** An algorithm, with any settings that are its alone. */
export type Entrant = Partial<Contender> & { readonly algorithm: Algorithm };

const SETTINGS = {
  alpha: (text: string) => ({ alpha: parseAlpha(text) }),
  'pool-size': (text: string) => ({ poolSize: parsePoolSize(text) }),
  'pool-rule': (text: string) => ({ poolRule: parsePoolRule(text) }),
};

/** Reads `hgrasp-ls`, or `hgrasp-ls:alpha=0.2:pool-size=10`. */
export function parseEntrant(text: string): Entrant {
  const [algorithm, ...settings] = text.split(':');
  const parseName = oneOf(Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]);
  return settings.reduce<Entrant>(
    (entrant, setting) => {
      const [name, ...value] = setting.split('=');
      return { ...entrant, ...SETTINGS[parseName(name)](value.join('=')) };
    },
    { algorithm: oneOf(ALGORITHMS)(algorithm) },
  );
}

export interface Sweep {
  readonly alpha?: number[];
  readonly poolSize?: number[];
  readonly poolRule?: PoolRule[];
}

/** Each entrant with every combination of the swept values that makes a difference to it. */
export function contendersOf(entrants: readonly Entrant[], sweep: Sweep): Contender[] {
  const all = entrants.flatMap((entrant) => {
    const usual = usualContender(entrant.algorithm);
    return (sweep.alpha ?? [usual.alpha]).flatMap((alpha) =>
      (sweep.poolSize ?? [usual.poolSize]).flatMap((poolSize) =>
        (sweep.poolRule ?? [usual.poolRule]).map((poolRule) => ({
          ...{ ...usual, alpha, poolSize, poolRule },
          ...entrant,
        })),
      ),
    );
  });
  return [...new Map(all.map((contender) => [contenderName(contender), contender])).values()];
}
