import { availableParallelism, cpus } from 'node:os';
import { hasCorpus } from '../src/engine/phylo/testing/corpus';
import { benchBaseline } from './baseline';
import { benchBrowser, benchEndurance, benchFrames } from './browser';
import { benchCollapsing, benchConsensus, benchProvisional, benchSettling } from './conclusions';
import { benchContinuous } from './continuous';
import { benchBestScores, benchCriteria } from './criteria';
import { benchCombining } from './combining';
import { benchJoining } from './joining';
import { benchLandscape } from './landscape';
import { benchPairing, benchPaper } from './paper';
import { benchRivals } from './rivals';
import { benchMpboot, benchPratchet } from './peers';
import { benchReading } from './reading';
import { benchHard, benchReliability, benchSooner } from './reliability';
import { benchScaling } from './scaling';
import { benchBootstrap, benchBootstrapBias, benchBremer, benchSynapomorphies } from './support';
import { benchThreads } from './threads';
import { benchTrees } from './trees';
import { benchTreeSearch } from './treesearch';

interface Section {
  readonly run: () => Promise<void> | void;
  readonly needsCorpus: boolean;
}

const SECTIONS: Record<string, Section> = {
  reliability: { run: benchReliability, needsCorpus: true },
  hard: { run: benchHard, needsCorpus: true },
  sooner: { run: benchSooner, needsCorpus: true },
  combining: { run: benchCombining, needsCorpus: true },
  mpboot: { run: benchMpboot, needsCorpus: true },
  pratchet: { run: benchPratchet, needsCorpus: true },
  paper: { run: benchPaper, needsCorpus: false },
  pairing: { run: benchPairing, needsCorpus: true },
  rivals: { run: benchRivals, needsCorpus: false },
  landscape: { run: benchLandscape, needsCorpus: true },
  treesearch: { run: benchTreeSearch, needsCorpus: true },
  criteria: { run: benchCriteria, needsCorpus: true },
  continuous: { run: benchContinuous, needsCorpus: false },
  scores: { run: benchBestScores, needsCorpus: true },
  baseline: { run: benchBaseline, needsCorpus: true },
  threads: { run: benchThreads, needsCorpus: true },
  consensus: { run: benchConsensus, needsCorpus: true },
  collapsing: { run: benchCollapsing, needsCorpus: true },
  bremer: { run: benchBremer, needsCorpus: true },
  settling: { run: benchSettling, needsCorpus: true },
  provisional: { run: benchProvisional, needsCorpus: true },
  bootstrap: { run: benchBootstrap, needsCorpus: true },
  'bootstrap-bias': { run: benchBootstrapBias, needsCorpus: true },
  synapomorphies: { run: benchSynapomorphies, needsCorpus: false },
  scaling: { run: benchScaling, needsCorpus: false },
  joining: { run: benchJoining, needsCorpus: false },
  reading: { run: benchReading, needsCorpus: false },
  browser: { run: benchBrowser, needsCorpus: true },
  frames: { run: benchFrames, needsCorpus: false },
  trees: { run: benchTrees, needsCorpus: true },
  endurance: { run: benchEndurance, needsCorpus: true },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in SECTIONS));
if (unknown) {
  console.error(`No section "${unknown}". Choose among: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
  console.log(`\n## ${name}\n`);
  if (SECTIONS[name].needsCorpus && !hasCorpus) console.log('Skipped: set PARSIMONY_CORPUS.');
  else await SECTIONS[name].run();
}
