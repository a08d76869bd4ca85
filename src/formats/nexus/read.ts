import { storedTrees, type Entry } from '../entry';
import { attempt, FormatError } from '../problem';
import type { Source } from '../text/source';
import type { LabelledTree } from '../types';
import { applyAssumptions } from './assumptions';
import { findCommand, linkedBlock, readBlocks, titled, type Block, type Command } from './blocks';
import { readCharacters } from './characters';
import { readTaxonLabels } from './labels';
import { readTreesBlock } from './trees';

const ASSUMING = ['assumptions', 'sets', 'paup', 'mrbayes'];

function named(blocks: readonly Block[], ...names: string[]): Block[] {
  return blocks.filter(({ name }) => names.includes(name));
}

/** A block that has no dimensions and no matrix only adds labels to the one before it. */
function matrixBlocks(blocks: readonly Block[]): Block[] {
  const matrices: (Block & { commands: Command[] })[] = [];
  for (const block of named(blocks, 'data', 'characters')) {
    if (findCommand(block, 'matrix') ?? findCommand(block, 'dimensions'))
      matrices.push({ ...block, commands: [...block.commands] });
    else
      for (const command of block.commands)
        if (command.name.endsWith('labels')) matrices.at(-1)?.commands.push(command);
  }
  return matrices;
}

export function nexusEntries(file: Source): Entry[] {
  const blocks = readBlocks(file);
  const matrices = matrixBlocks(blocks);
  if (matrices.length === 0) {
    const holds = named(blocks, 'trees').length > 0 ? 'holds trees, but' : 'has';
    throw new FormatError(`The NEXUS file ${holds} no DATA or CHARACTERS block with a matrix.`);
  }
  const taxaBlocks = named(blocks, 'taxa');
  const taxaOf = (block: Block): Block | undefined => linkedBlock(file, block, 'taxa', taxaBlocks);
  return matrices.map((block) => ({
    name: block.title,
    read() {
      const source = file.fork();
      const taxaBlock = taxaOf(block);
      const concerns = (other: Block, title?: string): boolean =>
        matrices.length === 1 ||
        other === block ||
        block ===
          ((title ? titled(matrices, title) : undefined) ??
            linkedBlock(file, other, 'characters', matrices));
      const plain = readCharacters(source, block, taxaBlock);
      const matrix = applyAssumptions(
        source,
        plain,
        [block, ...named(blocks, ...ASSUMING)],
        concerns,
      );
      const labels = readTaxonLabels(source, taxaBlock);
      const trees = named(blocks, 'trees')
        .filter((trees) => taxaOf(trees) === taxaBlock)
        .flatMap((trees) =>
          storedTrees(source, () =>
            readTreesBlock(source, trees, labels.length > 0 ? labels : matrix.taxa),
          ),
        );
      return { matrix, trees, warnings: source.warnings };
    },
  }));
}

export function nexusTrees(source: Source): LabelledTree[] {
  const blocks = readBlocks(source);
  const [taxaBlocks, matrices] = [named(blocks, 'taxa'), matrixBlocks(blocks)];
  const rows =
    matrices.length > 0 &&
    taxaBlocks.length === 0 &&
    attempt(() => readCharacters(source, matrices[0], undefined));
  const rowNames = !rows || rows instanceof FormatError ? [] : rows.taxa;
  return named(blocks, 'trees').flatMap((block) => {
    const labels = readTaxonLabels(source, linkedBlock(source, block, 'taxa', taxaBlocks));
    return readTreesBlock(source, block, labels.length > 0 ? labels : rowNames);
  });
}
