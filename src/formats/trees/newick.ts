import { is, Scanner } from '../text/scanner';
import type { Source } from '../text/source';
import type { LabelledTree } from '../types';
import { NEWICK, parseNewick } from './parseTree';

/** All the trees of a Newick file. */
export function readNewick(source: Source, start?: number, end?: number): LabelledTree[] {
  const scanner = new Scanner(source, NEWICK, start, end);
  const trees: LabelledTree[] = [];
  for (let token = scanner.peek(); token.kind !== 'end'; token = scanner.peek()) {
    // PHYLIP and PAML may put counts before the trees.
    if (is(token, ';') || /^\d+$/.test(token.text)) scanner.next();
    else if (!is(token, '(')) throw scanner.unexpected(token, 'a tree that begins with "("');
    else {
      trees.push(parseNewick(scanner));
      const after = scanner.peek();
      const onNewLine = is(after, '(') && source.text[after.at - 1] === '\n';
      if (!is(after, ';') && after.kind !== 'end' && !onNewLine)
        throw scanner.unexpected(after, '";" at the end of the tree');
    }
  }
  return trees;
}
