import { reserveRules } from './constraint';
import { reserveFits } from './criteria/fits';
import { clearTree } from './links';
import { reserveAll } from './memory';
import { forgetTree } from './tally';

export { findBestNni, findBestSpr, findBestTbr } from './bestMove';
export { addRule } from './constraint';
export { fits } from './criteria/fits';
export {
  cheapestInsertion,
  insertTaxon,
  listInsertions,
  moveTaxonAcross,
  removeTaxon,
} from './insertion';
export { storeTree } from './links';
export { blocks, move, nodeList, sets, tables, topology, valueList } from './memory';
export { moveSubtree } from './moves';
export { listLevelMoves } from './plateau';
export { childOf, listRegrafts, listTaxa, treeCost } from './queries';
export { seedRandom } from './random';
export { listSupported } from './support';
export { chooseSector, chooseWholeTree, findNextMove, startSweep } from './sweep';
export { conflicts, loadTree, reweigh } from './tally';
export { evaluated } from './walk';

/** Makes room for a matrix and its constraints, which the loader then writes. */
export function layOut(
  taxa: i32,
  fitchBlocks: i32,
  laneBlocks: i32,
  intervalBlocks: i32,
  planes: i32,
  tablePlanes: i32,
  isImplied: bool,
): void {
  reserveAll(taxa, fitchBlocks, laneBlocks, intervalBlocks, planes, tablePlanes);
  clearTree();
  reserveFits(isImplied);
  reserveRules();
  forgetTree();
}
