import type { ReactElement } from 'react';
import { branchWidth } from './Branches';
import { withoutOverlaps, type Box } from './labels';
import { inView, stemOf, type Placement } from './placement';
import { smallFontSize } from './plan';
import { advance, between, distance, pathPoint, type Point } from './projection';
import { CENTRED } from './Tips';
import styles from './Tree.module.css';

interface Props {
  readonly placement: Placement;
  /** The most important first: a label that would overlap an earlier one is left out. */
  readonly labels: ReadonlyMap<number, string>;
  /** Puts each label on the middle of its branch instead of beside its fork. */
  readonly onBranch?: boolean;
  readonly classOf?: (node: number) => string | undefined;
}

/** Whether labels beside forks would leave the tree itself visible. */
export function nodeLabelsFit({ projection, figure, wantedDepth }: Placement): boolean {
  const crowded = figure.shape === 'radial' && projection.depth < wantedDepth * 0.6;
  return projection.rowHeight(1) >= 6 && !crowded;
}

/** The centres for a label on the two sides of its branch's end, the better one first. */
function besideFork(placement: Placement, node: number, width: number, size: number): Point[] {
  const { figure, layout, projection } = placement;
  const [from, to] = stemOf(placement, node);
  const heading = projection.heading(layout.y[node]);
  const [cos, sin] = [Math.abs(Math.cos(heading)), Math.abs(Math.sin(heading))];
  const margin = branchWidth(placement) / 2 + 1;
  const back = (cos * width + sin * size) / 2 + margin + 1;
  const aside = (sin * width + cos * size * 0.9) / 2 + margin;
  // On a short or slanted branch, the side away from the parent is the one that is clear of lines.
  const roomy = figure.shape !== 'slanted' && distance(from, to) >= 2 * back;
  const side = roomy || layout.y[node] <= layout.y[layout.parents[node]] ? -1 : 1;
  return [side, -side].map((sign) => advance(to, heading, -back, sign * aside));
}

/** The middle of a branch, or farther back if the label would stick out beyond its end. */
function midway(placement: Placement, node: number, width: number): Point {
  const [from, to] = stemOf(placement, node);
  if (distance(from, to) >= width || node === placement.figure.tree.root)
    return between(from, to, 0.5);
  return advance(to, placement.projection.heading(placement.layout.y[node]), -width / 2);
}

interface Placed extends Box {
  readonly node: number;
  readonly text: string;
  readonly centre: Point;
}

function placeLabels({ placement, labels, onBranch }: Props, size: number): Placed[] {
  const shown = new Set(placement.shown);
  const choices = [...labels]
    .filter(([node]) => shown.has(node))
    .map(([node, text]): Placed[] => {
      const [width, height] = [placement.measure(text) * size + 2, size * 0.84];
      const centres = onBranch
        ? [midway(placement, node, width)]
        : besideFork(placement, node, width - 2, size);
      return centres
        .filter((centre) => inView(placement, centre, size / 2))
        .map(([x, y]) => {
          return {
            node,
            text,
            centre: [x, y],
            left: x - width / 2,
            top: y - height / 2,
            width,
            height,
          };
        });
    });
  const first = withoutOverlaps(choices.flatMap((places) => places.slice(0, 1)));
  const placed = new Set(first.map(({ node }) => node));
  const second = choices
    .flatMap((places) => places.slice(1))
    .filter(({ node }) => !placed.has(node));
  return withoutOverlaps([...first, ...second]);
}

export function NodeLabels(props: Props): ReactElement {
  const size = smallFontSize(props.placement.fontSize) + (props.onBranch ? 1 : 0);
  const placed = placeLabels(props, size);
  const plates = placed.map(
    ({ left, top, width, height }) =>
      `M${pathPoint([left, top])}H${(left + width).toFixed(1)}v${height.toFixed(1)}H${left.toFixed(1)}Z`,
  );
  return (
    <g fontSize={size} textAnchor="middle">
      <path className={styles.plates} d={plates.join('')} />
      {placed.map(({ node, text, centre: [x, y] }) => (
        <text
          key={node}
          x={x.toFixed(1)}
          y={y.toFixed(1)}
          dy={CENTRED}
          className={props.classOf?.(node)}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
