import { challenge, scout } from '../experiment/bremer';
import { replicateSplits } from '../experiment/resampling';
import { consensus } from '../phylo/consensus';
import { analyseTree } from '../phylo/indices';
import { dropLengths } from '../phylo/moves';
import { readLooseTrees } from './looseTrees';
import { suggestMove } from './suggestMove';

/** Inspect's work that is too heavy for the page's own thread. */
export const inspectionMethods = {
  analyseTree,
  dropLengths,
  suggestMove,
  consensus,
  replicateSplits,
  scout,
  challenge,
  readLooseTrees,
};
