import { roundLength, type Matrix } from '../phylo/matrix';
import { ABSENT, type Branch, type Topology } from '../phylo/topology';
import { LonerCosts, lonerLength } from './loners';
import { PackedMatrix } from './packed';
import { borrowWasm, returnWasm, type Wasm } from './wasm';

/** Fork `joint` moves into `target`, carrying the side of its neighbour `subtree`. */
export interface Move {
  readonly subtree: number;
  readonly joint: number;
  readonly target: Branch;
  /** TBR only: `subtree` itself moves into this branch of the side that is carried. */
  readonly rerootAt?: Branch;
  readonly gain: number;
}

/** A figure for each of some branches: branch i joins nodes `ends[2i]` and `ends[2i + 1]`. */
export interface BranchValues {
  readonly ends: Int16Array;
  readonly values: Float64Array;
}

export interface Sweep {
  readonly neighbourhood: 'spr' | 'tbr';
  /** Regrafting goes no farther along a lineage once it would lengthen the tree by more than this. */
  readonly slack: number;
  /** The most times to go round the cuts. */
  readonly passes: number;
}

const NO_BRANCH: Branch = [-1, -1];
const MAX_TAXA = 16_000;

/** One matrix and one tree in WebAssembly memory. Nodes are numbered as in a `Topology`. */
export class Kernel {
  readonly taxonCount: number;
  readonly matrix: PackedMatrix;
  private readonly wasm: Wasm;
  private readonly topology: Int16Array;
  private readonly move: Int32Array;
  private readonly nodes: Int32Array;
  private readonly values: Float64Array;
  private readonly fullLonerLength: number;

  constructor(matrix: Matrix) {
    const taxa = (this.taxonCount = matrix.taxa.length);
    if (taxa < 3 || taxa > MAX_TAXA) {
      throw new Error(`A search needs from 3 to ${MAX_TAXA} taxa, and this matrix has ${taxa}.`);
    }
    const wasm = (this.wasm = borrowWasm());
    this.matrix = new PackedMatrix(wasm, matrix);
    this.fullLonerLength = lonerLength(this.matrix.loners, () => true);
    const { buffer } = wasm.memory;
    this.topology = new Int16Array(buffer, wasm.topology.value, 2 * taxa - 2);
    this.move = new Int32Array(buffer, wasm.move.value, 6);
    this.nodes = new Int32Array(buffer, wasm.nodeList.value, 8 * taxa);
    this.values = new Float64Array(buffer, wasm.valueList.value, 2 * taxa);
  }

  /** Hands the memory back for the next kernel. This one must not be used again. */
  release(): void {
    returnWasm(this.wasm);
  }

  /** A running count of the candidate trees costed. */
  get evaluated(): number {
    return this.wasm.evaluated.value;
  }

  /** How much WebAssembly memory the matrix and the tree take. */
  get bytes(): number {
    return this.values.byteOffset + this.values.byteLength;
  }

  /** Seeds the choice of sectors and of equally good moves in a sweep. */
  seed(seed: number): void {
    this.wasm.seedRandom(seed);
  }

  load(tree: Topology): void {
    this.topology.set(tree);
    this.wasm.loadTree();
  }

  tree(): Topology {
    this.wasm.storeTree();
    return this.topology.slice();
  }

  /** Loads a tree, and returns it as the kernel would give it, with its length. */
  measure(tree: Topology): { tree: Topology; length: number } {
    this.load(tree);
    return this.state();
  }

  /** The tree in hand and its length, with any ignored characters counted too. */
  state(): { tree: Topology; length: number } {
    return { tree: this.tree(), length: this.matrix.countingAll(() => this.length()) };
  }

  /** The length of the tree in hand, which must hold every taxon, less what is ignored. */
  length(): number {
    return roundLength(this.matrix.toLength(this.wasm.treeCost()) + this.fullLonerLength);
  }

  /** The length of the tree in hand, whichever taxa it holds. */
  partialLength(): number {
    const tree = this.tree();
    const loners = lonerLength(this.matrix.loners, (taxon) => tree[taxon] !== ABSENT);
    return roundLength(this.matrix.toLength(this.wasm.treeCost()) + loners);
  }

  /** Whether some shortest reconstruction of some informative character changes on the branch. */
  isSupported([a, b]: Branch): boolean {
    return this.wasm.branchCost(a, b) > 0;
  }

  /** A fork's two other neighbours. Their order holds while taxa move below the fork. */
  childrenOf(fork: number, above: number): [number, number] {
    return [this.wasm.childOf(fork, above, 0), this.wasm.childOf(fork, above, 1)];
  }

  /** The taxa on a node's side of its branch to `above`. The list holds until the next call. */
  taxaBehind(node: number, above: number): Int32Array {
    return this.nodes.subarray(0, this.wasm.listTaxa(node, above));
  }

  /** Makes ready for `cheapestInsertion` and `insertions`, until the tree changes. */
  prepareInsertions(): void {
    this.wasm.listBranches();
  }

  /** What insertions add beyond the costs below, which count only what depends on the branch. */
  lonerCosts(): LonerCosts {
    return new LonerCosts(this.matrix.loners, this.taxonCount);
  }

  /** The least that a taxon would add, or some figure above `bound` if it is more than that. */
  cheapestInsertion(taxon: number, bound: number = Infinity): number {
    return this.matrix.toLength(this.wasm.cheapestInsertion(taxon, this.matrix.toCost(bound)));
  }

  countInsertions(taxon: number, limit: number): number {
    return this.wasm.listInsertions(taxon, this.matrix.toCost(limit));
  }

  /** The branches on which a taxon would add at most `limit`, and what it would add. */
  insertions(taxon: number, limit: number = Infinity): BranchValues {
    return this.readBranches(this.countInsertions(taxon, limit));
  }

  insert(taxon: number, joint: number, [a, b]: Branch): void {
    this.wasm.insertTaxon(taxon, joint, a, b);
  }

  remove(taxon: number): void {
    this.wasm.removeTaxon(taxon);
  }

  apply({ subtree, joint, target, rerootAt }: Omit<Move, 'gain'>): void {
    this.wasm.moveSubtree(subtree, joint, target[0], target[1]);
    if (rerootAt) this.wasm.moveSubtree(joint, subtree, rerootAt[0], rerootAt[1]);
  }

  /** The move that will take back one that is about to be made. */
  reverseOf({ subtree, joint, rerootAt, gain }: Move): Move {
    const target = this.childrenOf(joint, subtree);
    return {
      subtree,
      joint,
      target,
      rerootAt: rerootAt && this.childrenOf(subtree, joint),
      gain: -gain,
    };
  }

  /** The move in the whole SPR neighbourhood that saves most, or null if none saves anything. */
  bestSprMove(): Move | null {
    const gain = this.wasm.findBestSpr();
    return gain > 0 ? this.readMove(this.move, 0, gain) : null;
  }

  /** The length that regrafting on each branch would give. The first two mean staying in place. */
  regraftLengths({
    subtree,
    joint,
    rerootAt = NO_BRANCH,
  }: Omit<Move, 'target' | 'gain'>): BranchValues {
    const length = this.length();
    const { ends, values } = this.readBranches(this.wasm.listRegrafts(subtree, joint, ...rerootAt));
    return { ends, values: values.map((gain) => roundLength(length - gain)) };
  }

  /** Moves a taxon to its cheapest branch below one child of a fork, and returns that move. */
  moveAcross(taxon: number, fork: number, above: number, side: number): Move {
    return this.readMove(this.move, 0, this.wasm.moveTaxonAcross(taxon, fork, above, side));
  }

  /** A random connected group of forks. */
  randomSector(size: number): number[] {
    return Array.from(this.nodes.subarray(0, this.wasm.chooseSector(size)));
  }

  /** Starts going round the cuts at a sector's forks, or at all of them. */
  startSweep({ neighbourhood, slack, passes }: Sweep, sector: readonly number[] | null): void {
    if (sector) this.nodes.set(sector);
    const forks = sector?.length ?? this.wasm.chooseWholeTree();
    this.wasm.startSweep(forks, neighbourhood === 'tbr', this.matrix.toCost(slack), passes);
  }

  /** The sweep's next move that loses nothing, or null once a whole pass has gained nothing. */
  nextMove(): Move | null {
    const gain = this.wasm.findNextMove();
    return gain >= 0 ? this.readMove(this.move, 0, gain) : null;
  }

  /** Every SPR and TBR move that cuts this branch and loses nothing. */
  levelMoves([a, b]: Branch): Move[] {
    const moves: Move[] = [];
    for (let count = this.taxonCount; count === this.taxonCount;) {
      count = this.wasm.listLevelMoves(a, b, moves.length);
      for (let i = 0; i < count; i++) moves.push(this.readMove(this.nodes, 6 * i, this.values[i]));
    }
    return moves;
  }

  private readMove(list: Int32Array, at: number, gain: number): Move {
    return {
      subtree: list[at],
      joint: list[at + 1],
      target: [list[at + 2], list[at + 3]],
      rerootAt: list[at + 4] < 0 ? undefined : [list[at + 4], list[at + 5]],
      gain: this.matrix.toLength(gain),
    };
  }

  private readBranches(count: number): BranchValues {
    return {
      ends: new Int16Array(this.nodes.subarray(0, 2 * count)),
      values: this.values.subarray(0, count).map((cost) => this.matrix.toLength(cost)),
    };
  }
}

export function branchAt({ ends }: BranchValues, index: number): Branch {
  return [ends[2 * index], ends[2 * index + 1]];
}

/** Runs a function with a kernel for the matrix, and releases the kernel afterwards. */
export function withKernel<Result>(matrix: Matrix, use: (kernel: Kernel) => Result): Result {
  const kernel = new Kernel(matrix);
  try {
    return use(kernel);
  } finally {
    kernel.release();
  }
}
