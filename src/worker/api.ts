import { bestMove, collectTrees, regraftLengths, relinkTrees, replay } from '../search/queries';
import { taskMethods } from './taskRunner';

/** The methods that every worker exposes through Comlink. */
export const api = {
  ready: (): true => true,
  ...taskMethods(),
  replay,
  bestMove,
  regraftLengths,
  relinkTrees,
  collectTrees,

  // files

  // inspect

  // compare

  // learn
};

export type Api = typeof api;
