import type { ReactElement } from 'react';
import { branchWidth } from './Branches';
import { withoutOverlaps, type Box } from './labels';
import { inView, stemOf, type Placement } from './placement';
import { smallFontSize } from './plan';
import { advance, between, distance, type Point } from './projection';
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

/** The centre of a label beside the end of its branch. */
function place(placement: Placement, node: number, width: number, size: number): Point {
  const [from, to] = stemOf(placement, node);
  const heading = placement.projection.heading(placement.layout.y[node]);
  const lift = size * 0.45 + branchWidth(placement) / 2 + 1;
  if (placement.figure.shape === 'slanted') {
    return advance(to, heading, -width / 2 - 2, to[1] < from[1] ? -lift : lift);
  }
  if (placement.figure.shape === 'radial') {
    const [cos, sin] = [Math.abs(Math.cos(heading)), Math.abs(Math.sin(heading))];
    const [ahead, aside] = [(cos * width + sin * size) / 2, (sin * width + cos * size) / 2];
    return advance(to, heading, -ahead - 1.5, -aside - 1);
  }
  // The side away from the parent is clear of the parent's upright, however short the branch.
  const { y, parents } = placement.layout;
  const fits = distance(from, to) >= width + 3;
  const [x] = advance(to, heading, -width / 2 - 2.5);
  return [x, to[1] + (fits || y[node] <= y[parents[node]] ? -lift : lift)];
}

export function NodeLabels({ placement, labels, onBranch, classOf }: Props): ReactElement {
  const size = smallFontSize(placement.fontSize) + (onBranch ? 1 : 0);
  const shown = new Set(placement.shown);
  const boxes: (Box & { node: number; text: string; centre: Point })[] = [];
  for (const [node, text] of labels) {
    if (!shown.has(node)) continue;
    const width = placement.measure(text) * size;
    const centre = onBranch
      ? between(...stemOf(placement, node), 0.5)
      : place(placement, node, width, size);
    if (!inView(placement, centre, size / 2)) continue;
    const [left, top] = [centre[0] - width / 2 - 1, centre[1] - size * 0.42];
    boxes.push({ node, text, centre, left, top, width: width + 2, height: size * 0.84 });
  }
  const kept = withoutOverlaps(boxes);
  const plates = kept.map(
    ({ left, top, width, height }) =>
      `M${left.toFixed(1)},${top.toFixed(1)}h${width.toFixed(1)}v${height}h${(-width).toFixed(1)}Z`,
  );
  return (
    <g fontSize={size} textAnchor="middle">
      <path className={styles.plates} d={plates.join('')} />
      {kept.map(({ node, text, centre: [x, y] }) => (
        <text key={node} x={x.toFixed(1)} y={y.toFixed(1)} dy={CENTRED} className={classOf?.(node)}>
          {text}
        </text>
      ))}
    </g>
  );
}
