import type { EventOf } from '../../../search/events';
import { drawNames, type Name } from './drawNames';
import { LABEL_GAP, rowCountOf, rowHeightOf } from './framing';
import { linesOf, mix, pointOf, type Line, type Point } from './lines';
import { during, type Placed, type Sketch } from './motion';
import { box, circle, faded, overlay, strokes, sway, type Picture, type Shape } from './picture';
import { cladeOf, type Pose } from './pose';
import type { Scene } from './scene';

type Pair = EventOf<'nodes-paired'>;

const SIDES = ['upper', 'lower'] as const;
type Side = (typeof SIDES)[number];

/** The clades of a fork's upper and lower child. The guide is posed so that these correspond. */
function sidesOf(pose: Pose, fork: number): Uint8Array[] {
  const children = [...pose.order].filter((node) => pose.parents[node] === fork);
  return children.map((child) => cladeOf(pose, child));
}

function sideOfNode(sides: readonly Uint8Array[], node: number): Side | undefined {
  return SIDES[sides.findIndex((inside) => inside[node])];
}

/** The taxa on the wrong side, the one that is crossing included. */
export function markedOnPath({ shot }: Scene): Set<number> {
  return new Set([...shot.moved, ...(shot.pair?.misplaced ?? [])]);
}

/** How the branches of a tree look while one of its forks is in hand. */
export function sideLook(pose: Pose, fork: number): (line: Line) => string {
  const sides = sidesOf(pose, fork);
  return ({ a, b }) => {
    const side = sideOfNode(sides, a) ?? sideOfNode(sides, b);
    return side ? `side ${side}` : 'branch dim';
  };
}

/** The guide, and in both trees the pair of forks, their two sides and the misplaced taxa. */
export function drawGuide(
  scene: Scene,
  guide: Placed,
  sketch: Sketch,
  names: readonly Name[],
  t: number,
): Picture {
  const { shot, frame, column } = scene;
  const { pair } = shot;
  const naming = { ...guide, labelWidth: column.labelWidth, marked: markedOnPath(scene) };
  const guideNames = drawNames({ ...naming, guide: true }, frame);
  const look = pair ? sideLook(guide.pose, pair.guideNode) : () => 'branch';
  const tree = { shapes: strokes(linesOf(guide.pose, guide.places), look), texts: guideNames };
  if (!pair) return faded(tree, during(t, 0.25, 0.5));

  const marks = overlay(
    { shapes: drawBands(scene, pair, guide, sketch) },
    { shapes: drawStrays(scene, sidesOf(guide.pose, pair.guideNode), names, guideNames) },
  );
  const rings =
    circle(pointOf(sketch.places, pair.node), 7) + circle(pointOf(guide.places, pair.guideNode), 7);
  const entering = shot.event.type === 'nodes-paired' ? during(t, 0, 0.25) : 1;
  return overlay(faded(marks, entering), tree, { shapes: [{ look: 'ring', d: rings }] });
}

/** A tint behind each side, from its fork to the end of its names. */
function drawBands(scene: Scene, pair: Pair, guide: Placed, sketch: Sketch): Shape[] {
  const { from, to, column, frame } = scene;
  const half = rowHeightOf(frame, rowCountOf(to.pose)) / 2;
  const extents = ({ pose, places }: Placed, fork: number): Point[] =>
    sidesOf(pose, fork).map((inside) => {
      const rows = places.y.filter((_, node) => inside[node]);
      return [Math.min(...rows) - half, Math.max(...rows) + half];
    });
  const [before, after] = [extents(from ?? to, pair.node), extents(to, pair.node)];
  const reach = column.tips + column.labelWidth + 1.5 * LABEL_GAP;
  return extents(guide, pair.guideNode).map(([guideTop, guideBottom], side) => {
    const [top, bottom] = [0, 1].map((end) =>
      mix(before[side][end], after[side][end], sketch.travel),
    );
    const d =
      box([sketch.places.x[pair.node], top], [reach, bottom]) +
      box([frame.width - reach, guideTop], [guide.places.x[pair.guideNode], guideBottom]);
    return { look: `band ${SIDES[side]}`, d };
  });
}

/** A misplaced taxon wears the colour of the side where it belongs, and is tied to its place there. */
function drawStrays(
  scene: Scene,
  guideSides: readonly Uint8Array[],
  names: readonly Name[],
  guideNames: readonly Name[],
): Shape[] {
  const marked = markedOnPath(scene);
  const half = scene.frame.fontSize * 0.4;
  const paths = SIDES.map(() => ({ tags: '', ties: '' }));
  for (const { taxon, x, y, width } of names.filter(({ taxon }) => marked.has(taxon))) {
    const side = paths[guideSides.findIndex((inside) => inside[taxon])];
    side.tags += box([x, y - half], [x + width, y + half]);
    const twin = guideNames.find((name) => name.taxon === taxon);
    if (!twin) continue;
    side.tags += box([twin.x - twin.width, twin.y - half], [twin.x, twin.y + half]);
    side.ties += sway([x + width, y], [twin.x - twin.width, twin.y]);
  }
  return paths.flatMap(({ tags, ties }, side) => [
    { look: `tie ${SIDES[side]}`, d: ties },
    { look: `tag ${SIDES[side]}`, d: tags },
  ]);
}
