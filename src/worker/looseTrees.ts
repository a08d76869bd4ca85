import type { FittedTrees } from '../formats/fitTrees';
import { outcomeOf, type Outcome } from '../formats/problem';
import type { Input } from '../formats/types';

/** Reads trees that belong to no matrix. The tips of the first are taken as the taxa. */
export async function readLooseTrees(
  input: Input,
  fileName: string,
): Promise<Outcome<FittedTrees & { readonly taxa: readonly string[] }>> {
  const [{ readTrees }, { fitTrees }] = await Promise.all([
    import('../formats/readTrees'),
    import('../formats/fitTrees'),
  ]);
  return outcomeOf(() => {
    const labelled = readTrees(input, fileName);
    const taxa = labelled[0].labels.slice(0, labelled[0].tree.taxonCount);
    return { ...fitTrees(labelled, { taxa, excludedTaxa: [] }), taxa };
  });
}
