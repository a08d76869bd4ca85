import { challenge, scout } from '../experiment/bremer';
import { replicateSplits } from '../experiment/resampling';
import { consensus } from '../phylo/consensus';
import { analyseTree } from '../phylo/indices';
import { dropLengths } from '../phylo/moves';
import { suggestMove } from './suggestMove';

/** Inspect's heavy work. A worker loads it when it is first asked for. */
export const inspection = {
  analyseTree,
  dropLengths,
  suggestMove,
  consensus,
  replicateSplits,
  scout,
  challenge,
};

export type Inspection = typeof inspection;
