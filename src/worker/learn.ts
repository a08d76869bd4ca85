import { quartetWins, scoreQuartet } from './learn/attraction';
import { lifeOfPool, runLap } from './learn/pool';
import { buildTrees, climbFromRandomTrees, replayBuild, replayClimb } from './learn/starts';
import { measureSpeed, proveMinimum, scoreEveryMove, scoreEveryTree } from './learn/trees';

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
