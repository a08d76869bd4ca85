import { quartetWins, scoreQuartet } from './learnAttraction';
import { lifeOfPool, runLap } from './learnPool';
import { buildTrees, climbFromRandomTrees, replayBuild, replayClimb } from './learnStarts';
import { measureSpeed, proveMinimum, scoreEveryMove, scoreEveryTree } from './learnTrees';

/** The lessons' experiments. */
export const learnMethods = {
  scoreEveryTree,
  measureSpeed,
  proveMinimum,
  buildTrees,
  replayBuild,
  climbFromRandomTrees,
  replayClimb,
  scoreEveryMove,
  lifeOfPool,
  runLap,
  scoreQuartet,
  quartetWins,
};
