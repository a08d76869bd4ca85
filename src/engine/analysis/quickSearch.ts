import type { Evaluator } from '../kernel/evaluator';
import { withEvaluator } from '../kernel/open';
import type { Analysis } from '../phylo/matrix/analysis';
import type { Constraint } from '../phylo/matrix/matrix';
import { deriveSeed, seededRandom } from '../phylo/random';
import type { Topology } from '../phylo/tree/topology';
import type { Context } from '../search/context';
import type { Solution } from '../search/episode';
import { fusingRounds, patienceFor } from '../search/fusing/fusing';
import { firstSwapping, fusingRound } from '../search/fusing/fusingRound';
import { addInRandomOrder } from '../search/growth';

// The searches inside an analysis. Their results are stored and never replayed, so they keep no
// episodes, and may change between releases.

export function contextOf(evaluator: Evaluator, ...seeds: number[]): Context {
  evaluator.seed(deriveSeed(...seeds));
  return { evaluator, random: seededRandom(...seeds) };
}

export interface FusingLimits {
  /** It ends after at least this many rounds without a better tree. */
  readonly patience: number;
  /** It ends after this many rounds in any case. */
  readonly rounds?: number;
  /** It ends at a tree this good. */
  readonly target?: number;
  /** The internal nodes that a round should rearrange, if not all. */
  readonly sector?: (tree: Topology) => number[];
  /** Told of the trees on the way. */
  readonly meet?: (solution: Solution) => void;
  readonly onRound?: () => void;
}

/** Rounds of fusing on the evaluator's tree, under its constraints. Gives the best tree. */
export function fuseOn(context: Context, limits: FusingLimits): Solution {
  const { patience, rounds = Infinity, target = -Infinity, sector, meet, onRound } = limits;
  let found = context.evaluator.state();
  meet?.(found);
  if (found.score <= target) return found;
  const made = fusingRounds(found, patience, (start, best) =>
    fusingRound(context, { start, best, within: sector?.(start.tree) }),
  );
  let count = 0;
  for (const { round, best } of made) {
    found = best;
    onRound?.();
    meet?.(best);
    if (round.drifted && round.drifted !== best) meet?.(round.drifted);
    if (best.score <= target || ++count === rounds) break;
  }
  return found;
}

/** The best tree of a random addition sequence, branch swapping and some rounds of fusing. */
export function quickSearch(context: Context, rounds: number): Solution {
  addInRandomOrder(context);
  firstSwapping(context);
  return fuseOn(context, { patience: rounds, rounds });
}

/**
 * One search under a constraint on top of the analysis's own, from a given tree or a new one. It
 * gives the best trees that it met, or none if the two constraints contradict each other.
 */
export function searchUnder(
  analysis: Analysis,
  constraint: Constraint,
  start: Topology | null,
  seed: number,
): Solution[] {
  return withEvaluator(analysis, (evaluator) => {
    const context = contextOf(evaluator, seed);
    if (start) evaluator.load(start);
    else addInRandomOrder(context);
    evaluator.constrain(constraint);
    if (!evaluator.obey()) return [];
    const met: Solution[] = [evaluator.state()];
    firstSwapping(context);
    const patience = 2 * patienceFor(evaluator.taxonCount);
    const { score } = fuseOn(context, { patience, meet: (one) => met.push(one) });
    return met.filter((one) => one.score === score);
  });
}
