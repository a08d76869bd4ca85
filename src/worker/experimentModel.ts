// The parts of experiment/ that are quick enough for the page's own thread. Searching, reading
// files and mapping tree space go through a worker: see experimentMethods.ts.

export { analyse, FIRST_FOCUS } from '../experiment/analysis';
export {
  contenderName,
  describeDesign,
  designFault,
  hasTargets,
  runCount,
  usualContender,
} from '../experiment/design';
export { runKey } from '../experiment/experiment';
export { describeMissing, isPartOf, mergeExperiments, sameData } from '../experiment/merge';
export { replaySettings, secondsLeft } from '../experiment/plan';
export {
  isStandIn,
  paperPreset,
  iterationRecipe,
  raceRecipe,
  STAND_IN_NOTE,
  targetRecipe,
} from '../experiment/presets';
export { runTable, summaryTable } from '../experiment/tables';
export { bestEpisode } from '../experiment/timeToTarget';
