import { MAX_SEED } from '../phylo/random';

export const ALGORITHMS = ['grasp', 'hgrasp', 'hgrasp-ls', 'ratchet', 'memetic', 'exact'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export const ALGORITHM_NAMES: Record<Algorithm, string> = {
  grasp: 'GRASP',
  hgrasp: 'HGRASP',
  'hgrasp-ls': 'HGRASP+LS',
  ratchet: 'Ratchet',
  memetic: 'Memetic',
  exact: 'Exact',
};

/** The fewest taxa worth searching: three have only one tree. */
export const MIN_TAXA = 4;

/** The paper's hybrids, which are plain GRASP until their pool fills. */
export function isHybrid(algorithm: Algorithm): boolean {
  return algorithm === 'hgrasp' || algorithm === 'hgrasp-ls';
}

export function hasPool(algorithm: Algorithm): boolean {
  return isHybrid(algorithm) || algorithm === 'memetic';
}

export function isFromPaper(algorithm: Algorithm): boolean {
  return algorithm === 'grasp' || algorithm === 'hgrasp' || algorithm === 'hgrasp-ls';
}

/** What makes a local optimum new to the pool. The paper's rule is `distinct-lengths`. */
export const POOL_RULES = ['distinct-lengths', 'distinct-trees'] as const;
export type PoolRule = (typeof POOL_RULES)[number];

/** A run ends when any rule that is not null is met, or when the user stops it. */
export interface StopRules {
  /** Constructions and ratchet rounds. An intensification that is due still runs. */
  readonly iterations: number | null;
  /** Time spent searching; pauses do not count. */
  readonly seconds: number | null;
  /** A tree this short or shorter. */
  readonly target: number | null;
  /** Stop once independent starts have reached the best length often enough to trust it. */
  readonly automatic: boolean;
}

export interface SearchSettings extends StopRules {
  readonly algorithm: Algorithm;
  /** A whole number from 0 to 2³² − 1. */
  readonly seed: number;
  /** A fraction: 0.1 lets construction draw insertions up to 10% dearer than the cheapest. */
  readonly alpha: number;
  /** For `hgrasp`, `hgrasp-ls` and `memetic`; at least 2. */
  readonly poolSize: number;
  /** For `hgrasp` and `hgrasp-ls`. */
  readonly poolRule: PoolRule;
}

export const STRONGEST_ALGORITHM: Algorithm = 'ratchet';

/** An algorithm's usual parameters (the paper's, for its three), with no stop rule set. */
export function defaultSettings(algorithm: Algorithm = STRONGEST_ALGORITHM): SearchSettings {
  return {
    algorithm,
    seed: 1,
    alpha: 0.1,
    poolSize: algorithm === 'memetic' ? 4 : 20,
    poolRule: 'distinct-lengths',
    iterations: null,
    seconds: null,
    target: null,
    automatic: false,
  };
}

/** Throws an error that names the first setting with which no search can run. */
export function checkSettings(settings: SearchSettings): void {
  const { seed, alpha, poolSize, iterations, seconds, target } = settings;
  const isWhole = (value: number, least: number): boolean =>
    Number.isInteger(value) && value >= least;
  const rules: [boolean, string, unknown][] = [
    [
      isWhole(seed, 0) && seed <= MAX_SEED,
      'The seed must be a whole number from 0 to 4294967295',
      seed,
    ],
    [Number.isFinite(alpha) && alpha >= 0, 'α must be 0 or more', alpha],
    [isWhole(poolSize, 2), 'The pool size must be a whole number, 2 or more', poolSize],
    [
      iterations === null || isWhole(iterations, 1),
      'Iterations must be a whole number, 1 or more',
      iterations,
    ],
    [seconds === null || seconds > 0, 'Seconds must be more than 0', seconds],
    [target === null || target >= 0, 'The target length must be 0 or more', target],
  ];
  const broken = rules.find(([holds]) => !holds);
  if (broken) throw new Error(`${broken[1]}, not ${broken[2]}.`);
}
