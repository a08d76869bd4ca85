import { analysisKey, type Analysis } from '../phylo/matrix/analysis';
import { traitsOf } from '../phylo/matrix/partitions';

/**
 * Keeps what `prepare` made of the last analysis. A worker gets a series of short jobs, each with
 * its own copy of one analysis, so it is known by its key, and by the traits that the key leaves out.
 */
export function forLastAnalysis<Prepared>(
  prepare: (analysis: Analysis) => Prepared,
): (analysis: Analysis) => Prepared {
  let last: { key: string; prepared: Prepared } | undefined;
  return (analysis) => {
    const key = `${analysisKey(analysis)} ${traitsOf(analysis)}`;
    if (last?.key !== key) last = { key, prepared: prepare(analysis) };
    return last.prepared;
  };
}
