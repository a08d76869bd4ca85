import { MISSING, type Matrix } from '../../phylo/matrix';
import { MAX_WEIGHT, ORDERED, UNORDERED, type Assumptions } from '../assumptions';
import { attempt, FormatError } from '../problem';
import { is, isName, type Scanner, type Token } from '../text/scanner';
import type { Source } from '../text/source';
import { cited, listed } from '../text/wording';
import { ListReader } from './lists';

type Concerns = (title?: string) => boolean;
type Values<T> = [value: T, characters: readonly number[]][];

/** What stands before the "=" of a set: `* name (options)`. */
interface Heading {
  readonly name: string;
  readonly active: boolean;
  readonly options: readonly string[];
}

/** Runs the NEXUS commands that order, weight and exclude. It passes over all others. */
export class Interpreter {
  private readonly characters: ListReader;
  private readonly taxa: ListReader;
  private readonly userTypes = new Map<string, string>();
  /** How to put each TYPESET, WTSET and EXSET into force, by kind and name. */
  private readonly sets = new Map<string, () => void>();
  private readonly typed = new Set<number>();
  private defaultType = UNORDERED;
  private hasOutgroup = false;
  private countsPolymorphism = false;

  constructor(
    private readonly source: Source,
    private readonly matrix: Matrix,
    private readonly assumptions: Assumptions,
  ) {
    this.characters = new ListReader(
      matrix.characters.map(({ name }) => name),
      'character',
    );
    this.taxa = new ListReader(matrix.taxa, 'taxon');
  }

  run(command: string, scanner: Scanner, concerns: Concerns): void {
    if (/^(?:charset|taxset|usertype|typeset|wtset|exset)$/.test(command))
      return this.define(command, scanner, concerns);
    if (!concerns()) return;
    const { excluded, excludedTaxa } = this.assumptions;
    switch (command) {
      case 'options':
      case 'pset':
      case 'assume':
        return this.setOptions(scanner);
      case 'ctype':
        return this.setTypes(this.readValues(scanner, (token) => this.typeNamed(token.text)));
      case 'ord':
      case 'unord':
        return this.setTypes([[this.typeNamed(command), this.characters.read(scanner)]]);
      case 'weights':
      case 'wts':
        return this.setWeights(this.readValues(scanner, (token) => weightOf(scanner, token)));
      case 'eliminate':
      case 'exclude':
      case 'include':
        if (/^(?:uninf|constant)/i.test(scanner.peek().text)) {
          if (command === 'exclude')
            this.source.warn(
              'The file excludes uninformative characters. Lengths here include their steps.',
              scanner.position,
            );
          return;
        }
        return this.characters.read(scanner).forEach((i) => (excluded[i] = command !== 'include'));
      case 'delete':
        return this.taxa.read(scanner).forEach((taxon) => excludedTaxa.add(taxon));
      case 'undelete':
      case 'restore':
        return this.taxa.read(scanner).forEach((taxon) => excludedTaxa.delete(taxon));
      case 'outgroup':
        return this.setOutgroup(scanner);
    }
  }

  finish(): void {
    const { types, excludedTaxa } = this.assumptions;
    types.forEach((type, i) => (types[i] = this.typed.has(i) ? type : this.defaultType));
    if (excludedTaxa.size > 0)
      this.source.warn(
        `The file's DELETE command excludes ${listed([...excludedTaxa].map((taxon) => this.matrix.taxa[taxon]))}.`,
      );
    if (
      this.countsPolymorphism &&
      this.matrix.cells.some((cell) => cell !== MISSING && cell & (cell - 1))
    )
      this.source.warn(
        'The file asks PAUP* to count steps within polymorphic taxa (MSTAXA). Here a cell with several states means any one of them, so lengths may be shorter.',
      );
  }

  private define(kind: string, scanner: Scanner, concerns: Concerns): void {
    const { name, active, options } = readHeading(scanner);
    const link = options.indexOf('characters');
    if (
      kind !== 'taxset' &&
      kind !== 'usertype' &&
      !concerns(link < 0 ? undefined : options[link + 1])
    )
      return;
    const isVector = options.includes('vector');
    if (kind === 'usertype') {
      this.userTypes.set(
        name.toLowerCase(),
        `the ${options.includes('cstree') ? 'character-state tree' : 'step matrix'} ${cited(name)}`,
      );
    } else if (kind === 'charset' || kind === 'taxset') {
      // Most of these are never used, so a faulty one is worth no warning until it is.
      const lists = kind === 'charset' ? this.characters : this.taxa;
      const members = attempt(() => (isVector ? this.readFlags(scanner) : lists.read(scanner)));
      if (!(members instanceof FormatError)) lists.define(name, members);
    } else {
      const apply = (): void => this.applySet(kind, scanner.rest(scanner.syntax), isVector);
      this.sets.set(`${kind} ${name.toLowerCase()}`, apply);
      if (active) apply();
    }
  }

  private applySet(kind: string, scanner: Scanner, isVector: boolean): void {
    const read = <T>(value: (token: Token) => T): Values<T> =>
      isVector
        ? this.readVector(scanner).map((token, i) => [value(token), [i]])
        : this.readValues(scanner, value);
    if (kind === 'typeset') {
      const types = read((token) => this.typeNamed(token.text));
      this.typed.clear();
      this.setTypes(types);
    } else if (kind === 'wtset') {
      this.setWeights([
        [1, [...this.matrix.characters.keys()]],
        ...read((token) => weightOf(scanner, token)),
      ]);
    } else {
      const members = new Set(isVector ? this.readFlags(scanner) : this.readWholeList(scanner));
      this.assumptions.excluded.forEach((_, i, excluded) => (excluded[i] = members.has(i)));
    }
  }

  private readWholeList(scanner: Scanner): number[] {
    const parts = [this.characters.read(scanner)];
    while (scanner.accept(',')) parts.push(this.characters.read(scanner));
    if (scanner.peek().kind !== 'end')
      throw scanner.unexpected(scanner.peek(), 'a list of characters');
    return parts.flat();
  }

  /** Groups such as `ord: 1-5 8, unord: 6 7`. */
  private readValues<T>(scanner: Scanner, value: (token: Token) => T): Values<T> {
    const values: Values<T> = [];
    for (const token of scanner) {
      if (is(token, ',')) continue;
      const previous = values.at(-1);
      if (isName(token) && scanner.accept(':'))
        values.push([value(token), this.characters.read(scanner)]);
      else if (isName(token) && previous) {
        scanner.position = token.at;
        values.push([previous[0], this.characters.read(scanner)]);
      } else throw scanner.unexpected(token, 'a type or weight, a colon and a list of characters');
    }
    return values;
  }

  /** A value for each character, as words or as digits run together. */
  private readVector(scanner: Scanner): Token[] {
    const count = this.matrix.characters.length;
    const words = [...scanner];
    const tokens =
      words.length === count
        ? words
        : words.flatMap((word) => [...word.text].map((text) => ({ ...word, text })));
    if (tokens.length !== count)
      throw this.source.error(
        `Expected ${count} values, but found ${words.length}.`,
        scanner.position,
      );
    return tokens;
  }

  private readFlags(scanner: Scanner): number[] {
    return this.readVector(scanner).flatMap(({ text }, i) => (text === '1' ? [i] : []));
  }

  private typeNamed(name: string): string {
    if (/^(?:ord|ordered|wagner)$/i.test(name)) return ORDERED;
    if (/^(?:unord|unordered|fitch)$/i.test(name)) return UNORDERED;
    return this.userTypes.get(name.toLowerCase()) ?? `the type ${cited(name)}`;
  }

  private setTypes(values: Values<string>): void {
    for (const [type, characters] of values) {
      for (const character of characters) {
        this.assumptions.types[character] = type;
        this.typed.add(character);
      }
    }
  }

  private setWeights(values: Values<number>): void {
    for (const [weight, characters] of values)
      for (const character of characters) this.assumptions.weights[character] = weight;
  }

  private setOutgroup(scanner: Scanner): void {
    const taxa = attempt(() => this.taxa.read(scanner));
    if (this.hasOutgroup || taxa instanceof FormatError || taxa.length === 0) return;
    this.assumptions.outgroup = taxa[0];
    this.hasOutgroup = true;
  }

  private setOptions(scanner: Scanner): void {
    for (const token of scanner) {
      if (!scanner.accept('=')) continue;
      const [key, value] = [token.text.toLowerCase(), scanner.next().text.toLowerCase()];
      if (key === 'deftype') this.defaultType = this.typeNamed(value);
      else if (key === 'gapmode')
        this.assumptions.gaps = value.startsWith('new') ? 'state' : 'missing';
      else if (key === 'mstaxa') this.countsPolymorphism = !value.startsWith('uncert');
      else this.sets.get(`${key} ${value}`)?.();
    }
  }
}

function readHeading(scanner: Scanner): Heading {
  let active = false;
  let depth = 0;
  const words: string[] = [];
  for (const token of scanner) {
    if (is(token, '=') && depth === 0) break;
    active ||= is(token, '*');
    depth += Number(is(token, '(')) - Number(is(token, ')'));
    if (isName(token)) words.push(token.text);
  }
  return {
    name: words[0] ?? '',
    active,
    options: words.slice(1).map((word) => word.toLowerCase()),
  };
}

function weightOf(scanner: Scanner, token: Token): number {
  const weight = Number(token.text);
  if (!(weight >= 0 && weight <= MAX_WEIGHT))
    throw scanner.unexpected(token, `a weight from 0 to ${MAX_WEIGHT}`);
  return weight;
}
