import { InvalidArgumentError } from 'commander';

type Parser = (text: string) => number;

function numberParser(
  kind: string,
  isKind: (n: number) => boolean,
  min: number,
  max: number,
): Parser {
  const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (isKind(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected ${kind}, ${range}.`);
  };
}

/** A parser for commander's `option`. */
export function wholeNumber(min: number, max: number = Infinity): Parser {
  return numberParser('a whole number', Number.isSafeInteger, min, max);
}

/** A parser for commander's `option`. */
export function decimalNumber(min: number, max: number = Infinity): Parser {
  return numberParser('a number', Number.isFinite, min, max);
}
