import type { ReactElement } from 'react';
import { branchPath, type Placement } from './placement';
import { pathPoint } from './projection';
import styles from './Tree.module.css';

const STRIPE = 4;

/** One path in one colour, or in stripes of several. */
export function Stripes(props: { d: string; colours: readonly string[] }): ReactElement {
  const { d, colours } = props;
  if (colours.length < 2) return <path d={d} style={{ stroke: colours[0] }} />;
  return (
    <g strokeLinecap="butt" strokeDasharray={`${STRIPE} ${STRIPE * (colours.length - 1)}`}>
      {colours.map((stroke, index) => (
        <path key={index} d={d} style={{ stroke }} strokeDashoffset={-STRIPE * index} />
      ))}
    </g>
  );
}

export function branchWidth({ projection, figure }: Placement): number {
  const rowHeight = projection.rowHeight(1);
  return figure.colours
    ? Math.min(4, Math.max(1, rowHeight / 5.5))
    : Math.min(2, Math.max(0.75, rowHeight / 11));
}

function trianglePath({ layout, projection }: Placement, node: number): string {
  const { x, y, reach } = layout;
  const corners = [-0.42, 0.42].map((rows) => projection.point(reach[node], y[node] + rows));
  return `M${[projection.point(x[node], y[node]), ...corners].map(pathPoint).join('L')}Z`;
}

/** Branches of one colour share a path, which keeps 4,000 of them quick to draw. */
export function Branches({ placement }: { placement: Placement }): ReactElement {
  const { figure, layout, shown } = placement;
  const groups = new Map<string, { colours: readonly string[]; d: string }>();
  for (const node of shown) {
    const colours = figure.colours?.(node) ?? [];
    const key = colours.join();
    groups.set(key, { colours, d: (groups.get(key)?.d ?? '') + branchPath(placement, node) });
  }
  const clades = layout.tips.filter((tip) => tip >= figure.tree.taxonCount);
  return (
    <g className={styles.branches} strokeWidth={branchWidth(placement)}>
      {clades.map((node) => (
        <path key={node} className={styles.clade} d={trianglePath(placement, node)} />
      ))}
      {[...groups].map(([key, group]) => (
        <Stripes key={key} {...group} />
      ))}
    </g>
  );
}
