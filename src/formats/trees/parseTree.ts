import { grouped } from '../../phylo/wording';
import { LIMITS } from '../limits';
import { tidyName } from '../text/names';
import { is, isName, syntax, type Scanner, type Token } from '../text/scanner';
import type { LabelledTree } from '../types';

export const NEWICK = syntax('(),:;', { quotes: `'"` });

const HEADING = syntax('=*');

/** A node as it is parsed, before tips and forks are numbered apart. */
export interface ParsedNode {
  readonly children: ParsedNode[];
  label: string;
  length?: number;
  support?: number;
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;
const SUPPORT_COMMENT =
  /^(\d+(?:\.\d+)?)$|[&,:](?:posterior|prob|bootstrap|support|label|B)="?(\d+(?:\.\d+)?(?:e[+-]?\d+)?)/i;

/** Moves past what follows the word TREE in NEXUS, up to and with the "=", and returns the name. */
export function readTreeName(scanner: Scanner): string {
  const heading = scanner.rest(HEADING);
  const words: string[] = [];
  for (const token of heading) {
    if (is(token, '=')) break;
    if (isName(token)) words.push(token.text);
  }
  scanner.position = heading.position;
  return tidyName(words.join(' '));
}

/** Reads one Newick tree, up to its semicolon. A loop, because trees can be very deep. */
export function parseNewick(
  scanner: Scanner,
  name = '',
  rename = (label: string): string => label,
): LabelledTree {
  const { at } = scanner.peek();
  const open: ParsedNode[][] = [];
  const nodes: ParsedNode[] = [];
  let children: ParsedNode[] = [];
  for (;;) {
    if (children.length === 0) while (scanner.accept('(')) open.push([]);
    const node = readNode(scanner, children);
    if (children.length === 0) node.label = rename(node.label);
    nodes.push(node);
    const siblings = open.at(-1);
    if (!siblings) return labelledTree(scanner, nodes, name, at);
    siblings.push(node);
    const token = scanner.next();
    if (!is(token, ',') && !is(token, ')'))
      throw scanner.unexpected(token, `"," or ")" with ${open.length} still open`);
    children = is(token, ')') ? (open.pop() ?? []) : [];
  }
}

function readNode(scanner: Scanner, children: ParsedNode[]): ParsedNode {
  const words: string[] = [];
  const comments: string[] = [];
  const peek = (): Token => {
    const token = scanner.peek();
    comments.push(scanner.comments.join(','));
    return token;
  };
  // A name without quotes may hold spaces, or be broken over two lines.
  while (isName(peek())) words.push(scanner.next().text);
  if (words.length === 0 && children.length === 0)
    throw scanner.unexpected(scanner.peek(), 'the name of a tip or "("');
  const node: ParsedNode = { children, label: tidyName(words.join(' ')) };
  if (scanner.accept(':') && isName(peek())) {
    const token = scanner.next();
    // Some programs wrap their lines even in the middle of a number.
    const isBroken = isName(peek()) && scanner.source.text[scanner.position] === '\n';
    node.length = Number(token.text + (isBroken ? scanner.next().text : ''));
    if (!Number.isFinite(node.length)) throw scanner.unexpected(token, 'a branch length');
    if (isBroken) peek();
  }
  if (children.length > 0) node.support = supportIn(node.label, comments);
  return node;
}

/** Support is a fork's label, the first of several as in "95/100", or stands in a comment. */
function supportIn(label: string, comments: readonly string[]): number | undefined {
  const [first] = label.split('/');
  if (NUMBER.exec(first)?.[0] === first) return Number(first);
  const match = comments.map((comment) => SUPPORT_COMMENT.exec(comment)).find(Boolean);
  return match ? Number(match[1] ?? match[2]) : undefined;
}

/** Numbers the nodes, which are given with children before parents: tips first, then forks. */
export function labelledTree(
  { source }: Scanner,
  nodes: readonly ParsedNode[],
  name: string,
  at: number,
): LabelledTree {
  const tips = nodes.filter(({ children }) => children.length === 0);
  if (tips.length > LIMITS.taxa)
    throw source.error(
      `The tree is too large: it has ${grouped(tips.length)} tips, and the limit is ${grouped(LIMITS.taxa)}.`,
      at,
    );
  const ordered = [...tips, ...nodes.filter(({ children }) => children.length > 0)];
  const numbers = new Map(ordered.map((node, number) => [node, number]));
  const children = ordered.map((node) => node.children.map((child) => numbers.get(child) ?? 0));
  const values = (key: 'length' | 'support'): (number | null)[] | undefined =>
    nodes.some((node) => node[key] !== undefined)
      ? ordered.map((node) => node[key] ?? null)
      : undefined;
  return {
    name,
    tree: { taxonCount: tips.length, root: ordered.length - 1, children },
    labels: ordered.map(({ label }) => label),
    lengths: values('length'),
    support: values('support'),
  };
}
