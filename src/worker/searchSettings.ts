// What the page needs to know of the algorithms without loading them.
export {
  ALGORITHM_NAMES,
  ALGORITHMS,
  defaultSettings,
  hasPool,
  isFromPaper,
  isHybrid,
  MIN_TAXA,
  STRONGEST_ALGORITHM,
} from '../search/settings';
