import { detectFormat } from './detect';
import { nexusTrees } from './nexus/read';
import { FormatError, inFile } from './problem';
import { decode } from './text/decode';
import { tntTrees } from './tnt/read';
import { readNewick } from './trees/newick';
import type { Input, LabelledTree } from './types';

/** Reads the trees of a Newick, NEXUS or TNT file: at least one. */
export function readTrees(input: Input, fileName?: string): LabelledTree[] {
  return inFile(fileName, () => {
    const source = decode(input);
    const format = detectFormat(source.text);
    const trees =
      format === 'NEXUS'
        ? nexusTrees(source)
        : format === 'TNT'
          ? tntTrees(source)
          : readNewick(source);
    if (trees.length === 0) throw new FormatError('The file holds no tree.');
    return trees;
  });
}
