import { bottomUp, preorder, type Tree } from '../phylo/tree/tree';
import { treeSetFault } from './limits';
import { bareNames, quoteName, writtenNames } from './text/names';
import { inBrackets, textField, withField } from './trees/annotations';
import { nodeLabels, valueAt, type NodeValues } from './trees/nodeLabels';
import type { NamedTree, NodeAnnotation, TreeFormat, Written } from './types';

/** What may not stand in a name that TNT reads. */
export const NOT_IN_TNT = /[\s;,'"()[\]{}&*=/@]/g;

/** One tree as Newick text, with its closing semicolon. Support is written as the nodes' labels. */
export function toNewick(
  tree: Tree,
  taxa: readonly string[],
  annotations: NodeValues = {},
): string {
  return newick(tree, taxa.map(tipLabel), annotations);
}

export function writeTrees(
  format: TreeFormat,
  trees: readonly NamedTree[],
  taxa: readonly string[],
): Written {
  const written = { tnt: tntTrees, nexus: nexusTrees, newick: newickTrees }[format](trees, taxa);
  const note = tooLargeNote(
    trees.map(({ tree }) => tree),
    written.text.length,
  );
  return note ? { ...written, notes: [...written.notes, note] } : written;
}

/** A warning if a file of these trees, and of so many bytes, would be refused when it is read. */
export function tooLargeNote(trees: readonly Tree[], bytes: number): string | null {
  const nodes = trees.reduce((sum, tree) => sum + preorder(tree).length, 0);
  const excess = treeSetFault(trees.length, nodes, bytes);
  return (
    excess &&
    `The trees are too many to be read back from one file: ${excess}. Split the file, or keep fewer trees.`
  );
}

function newickTrees(trees: readonly NamedTree[], taxa: readonly string[]): Written {
  const labels = taxa.map(tipLabel);
  const text = trees
    .map(
      (named) =>
        `${inBrackets(named.comments)}${weightComment(named)}${newick(named.tree, labels, named)}\n`,
    )
    .join('');
  return { text, extension: 'nwk', notes: [] };
}

/**
 * Underscores for spaces, since more programs read those than read quotes. A name with both keeps
 * its quotes, or a reader that turns underscores into spaces would not find it in the matrix.
 */
function tipLabel(name: string): string {
  return quoteName(/^(?:[^\W_]|[. ])+$/.test(name) ? name.replaceAll(' ', '_') : name);
}

/** An internal node's label that needs no quotes. In NEXUS a slash is punctuation. */
const BARE_LABEL = { newick: /^[\w./+-]*$/, nexus: /^[\w.+-]*$/ };

/** A node's label and comments, and its branch's length. */
function nodeText(label: string, length: string, { onNode, onBranch }: NodeAnnotation): string {
  return `${label}${inBrackets(onNode)}${length && `:${length}`}${inBrackets(onBranch)}`;
}

function newick(
  tree: Tree,
  labels: readonly string[],
  values: NodeValues,
  bare = BARE_LABEL.newick,
): string {
  const { support, measures, lengths, annotations } = values;
  if (!(support || measures || lengths || annotations || values.cladeNames))
    return `${nested(tree, labels, ',')};`;
  // Beside one measure, names go into comments, so that each label can be read as a number.
  const names =
    (measures?.length ?? Number(Boolean(support))) === 1 ? values.cladeNames : undefined;
  const { legend, fieldsAt } = nodeLabels(names ? { support, measures } : values);
  // Among labels of another kind, the numbers of nodes would be taken for those.
  const isLabelled = fieldsAt(tree.root).length > 0;

  const suffix = (node: number): string => {
    const fields = node < tree.taxonCount ? [] : fieldsAt(node);
    // The root may have a name, but no branch to measure.
    if (node === tree.root) fields.fill('', Number(!names && Boolean(values.cladeNames?.[node])));
    const label = fields.some(Boolean) ? fields.join('/') : '';
    const name = node >= tree.taxonCount && names?.[node];
    const { points = [], ...own } = annotations?.[node] ?? {};
    const heights = [0, ...points.map(({ height }) => height)];
    const ends = [...heights.slice(1), node === tree.root ? null : lengths?.[node]];
    const parts = [own, ...points].map(({ number, onNode = [], onBranch }, at) => {
      const added = [
        at === 0 && name && textField('!name', name),
        isLabelled && number !== undefined && `node_number=${number}`,
      ].filter((field) => typeof field === 'string' && field !== '');
      const text = isLabelled ? (at === 0 ? label : '') : String(number ?? '');
      const end = lengths && ends[at];
      return nodeText(
        bare.test(text) ? text : quoteName(text, true),
        typeof end === 'number' ? valueAt([end - heights[at]], 0) : '',
        { onNode: added.length > 0 ? withField(onNode, added.join(',')) : onNode, onBranch },
      );
    });
    return parts.join(')');
  };
  const prefix = (node: number): string => '('.repeat(annotations?.[node]?.points?.length ?? 0);
  return `${legend && `[${legend}] `}${nested(tree, labels, ',', suffix, prefix)};`;
}

function weightComment({ weight }: NamedTree): string {
  return weight === undefined ? '' : `[&W ${valueAt([weight], 0)}] `;
}

function nexusTrees(trees: readonly NamedTree[], taxa: readonly string[]): Written {
  const { names, notes } = writtenNames(taxa);
  const labels = names.map(tipLabel);
  const numbers = taxa.map((_, taxon) => String(taxon + 1));
  const text = [
    '#NEXUS',
    '',
    'BEGIN TAXA;',
    `  DIMENSIONS NTAX=${taxa.length};`,
    '  TAXLABELS',
    ...labels.map((label) => `    ${label}`),
    '  ;',
    'END;',
    '',
    'BEGIN TREES;',
    '  TRANSLATE',
    labels.map((label, taxon) => `    ${numbers[taxon]} ${label}`).join(',\n'),
    '  ;',
    ...trees.map((named, index) => {
      // ape takes a tree's name to end at the first space or equals sign, quoted or not.
      const name = named.name.replace(/[^\w.]+/g, '_') || `tree_${index + 1}`;
      const comments = named.comments ? `${inBrackets(named.comments)} ` : '';
      return `  TREE ${name} ${comments}= [&${named.rooted ? 'R' : 'U'}] ${weightComment(named)}${newick(named.tree, numbers, named, BARE_LABEL.nexus)}`;
    }),
    'END;',
    '',
  ].join('\n');
  return { text, extension: 'nex', notes };
}

/** TNT has one tag for each branch, written after "=". The length follows the label's fields. */
function tntTrees(trees: readonly NamedTree[], taxa: readonly string[]): Written {
  const { names, notes } = bareNames(taxa, NOT_IN_TNT);
  let [text, title] = ['', ''];
  for (const named of trees) {
    const { tree, lengths } = named;
    const { legend, fieldsAt } = nodeLabels(named);
    const brackets = nested(tree, names, ' ', (node) => {
      const fields = node < tree.taxonCount ? [] : fieldsAt(node);
      const label = fields.map((field) => field.replace(NOT_IN_TNT, '_')).join('/');
      const length = valueAt(lengths, node);
      const isTagged = node !== tree.root && (length || fields.some(Boolean));
      return isTagged ? ` =${label}${lengths ? `/${length}` : ''} ` : '';
    });
    // Trees with another legend need a command of their own.
    const own = `tread 'Trees from Parsimony Explorer${legend && `, ${legend}`}'\n`;
    text += (own === title ? '*\n' : `${text && ';\n'}${own}`) + brackets;
    title = own;
  }
  const tagged = trees.some((one) => one.lengths ?? one.support ?? one.measures ?? one.cladeNames);
  if (tagged)
    notes.push(
      'TNT trees have no branch lengths, support or clade names: they are written as branch tags, separated by slashes, with the length last.',
    );
  if (trees.some(({ annotations }) => annotations))
    notes.push('TNT trees hold no annotations. Newick and NEXUS keep them.');
  return { text: `${tagged ? 'ttags =;\n' : ''}${text};\nproc /;\n`, extension: 'tre', notes };
}

/** A tree in brackets, with `suffix` after each node. */
export function nested(
  tree: Tree,
  labels: readonly string[],
  separator: string,
  suffix: (node: number) => string = () => '',
  prefix: (node: number) => string = () => '',
): string {
  const texts = new Array<string>(tree.children.length);
  for (const node of bottomUp(tree)) {
    // Concatenation shares its parts, where join would copy each clade again at every level.
    const inner = tree.children[node].reduce(
      (text, child, i) => text + (i ? separator : '') + texts[child],
      '',
    );
    texts[node] =
      prefix(node) + (node < tree.taxonCount ? labels[node] : `(${inner})`) + suffix(node);
  }
  return texts[tree.root];
}
