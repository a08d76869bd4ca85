import type { TreeAnalysis } from '../phylo/indices';
import type { Matrix } from '../phylo/matrix';
import { toTopology } from '../phylo/topology';
import type { Tree } from '../phylo/tree';
import type { SearchEvent } from '../search/events';
import { runJob } from './inspectJobs';
import { errands, workers } from './workers';
import { notifyError } from './workspace';

export async function analyseRival(matrix: Matrix, tree: Tree): Promise<TreeAnalysis | null> {
  try {
    return await errands.use((api) => api.analyseTree(matrix, tree, 'acctran'));
  } catch (error) {
    notifyError('The second tree could not be analysed', error);
    return null;
  }
}

/** The events of path relinking from one tree to the other. Polytomies are resolved first. */
export function pathBetween(matrix: Matrix, from: Tree, to: Tree): Promise<SearchEvent[] | null> {
  return runJob('Relinking the trees', ({ signal }) =>
    workers.use((api) => api.relinkTrees(matrix, toTopology(from), toTopology(to)), signal),
  );
}
