import type { Analysis } from '../phylo/matrix/analysis';
import { refusalOf } from '../scoring/refusal';
import type { Evaluator } from './evaluator';
import { Kernel } from './kernel';
import { fitsKernel } from './packing/lanes';
import { recode, type Recoding } from './packing/recode';
import { PlainEvaluator } from './plain';

type Recoder = (analysis: Analysis) => Recoding;

/** The fastest evaluator for an analysis. It must be released. */
export function openEvaluator(analysis: Analysis, recoder: Recoder = recode): Evaluator {
  const refusal = refusalOf(analysis);
  if (refusal) throw new Error(refusal);
  return fitsKernel(analysis)
    ? new Kernel(analysis, recoder(analysis))
    : new PlainEvaluator(analysis);
}

export function withEvaluator<Result>(
  analysis: Analysis,
  use: (evaluator: Evaluator) => Result,
  recoder?: Recoder,
): Result {
  const evaluator = openEvaluator(analysis, recoder);
  try {
    return use(evaluator);
  } finally {
    evaluator.release();
  }
}
