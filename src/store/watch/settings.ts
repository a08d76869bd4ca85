import type { Algorithm, SearchSettings } from '../../search/settings';
import { defaultSettings, isFromPaper, STRONGEST_ALGORITHM } from '../../worker/searchSettings';

export const ALGORITHM_NAMES: Record<Algorithm, string> = {
  grasp: 'GRASP',
  hgrasp: 'HGRASP',
  'hgrasp-ls': 'HGRASP+LS',
  ratchet: 'Ratchet',
  memetic: 'Memetic',
  exact: 'Exact',
};

/** Three taxa have only one tree. */
export const MIN_TAXA = 4;

/** The paper's hybrids, which are plain GRASP until their pool fills. */
export function isHybrid(algorithm: Algorithm): boolean {
  return algorithm === 'hgrasp' || algorithm === 'hgrasp-ls';
}

export function hasPool(algorithm: Algorithm): boolean {
  return isHybrid(algorithm) || algorithm === 'memetic';
}

/** On real data the paper's pool of 20 different lengths rarely fills, so Watch asks for less. */
export function watchSettings(algorithm: Algorithm): SearchSettings {
  const usual = { ...defaultSettings(algorithm), poolRule: 'distinct-trees' } as const;
  if (isFromPaper(algorithm)) return { ...usual, poolSize: 4, iterations: 100 };
  return { ...usual, automatic: algorithm !== 'exact' };
}

/** Turns to another algorithm's defaults, keeping whatever the user has changed. */
export function withAlgorithm(settings: SearchSettings, algorithm: Algorithm): SearchSettings {
  const before = watchSettings(settings.algorithm);
  const keys = Object.keys(settings) as (keyof SearchSettings)[];
  const changes = keys.filter((key) => settings[key] !== before[key]);
  const own = Object.fromEntries(changes.map((key) => [key, settings[key]]));
  return { ...watchSettings(algorithm), ...own };
}

export function strongestSettings(seed: number): SearchSettings {
  return { ...defaultSettings(STRONGEST_ALGORITHM), seed, automatic: true };
}

export function searchName({ algorithm, seed }: SearchSettings): string {
  return `${ALGORITHM_NAMES[algorithm]}, seed ${seed}`;
}
