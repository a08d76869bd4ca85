import { useMemo, useState, type ReactElement } from 'react';
import { LegendBar } from '../tree/LegendBar';
import { inView, MARGIN, placeFigure, type Placement } from '../tree/placement';
import { planFigure, type Plan } from '../tree/plan';
import { pathPoint, type Point } from '../tree/projection';
import { maxZoomFor } from '../tree/reveal';
import { textMeasurer } from '../tree/text';
import { TreeDrawing } from '../tree/TreeDrawing';
import { Viewport, type View } from '../tree/Viewport';
import type { Facing } from './facing';
import styles from './Inspect.module.css';

/** The room between the two columns of names, for the lines that join them. */
export const GUTTER = 40;

function joiningLines(left: Placement, right: Placement): string {
  const end = ({ layout, projection, width }: Placement, taxon: number, side: number): Point => [
    width / 2 + side * (GUTTER / 2 + MARGIN - 5),
    projection.point(1, layout.y[taxon])[1],
  ];
  return left.layout.tips
    .map((taxon) => {
      const [from, to] = [end(left, taxon, -1), end(right, taxon, 1)];
      if (!inView(left, from) && !inView(left, to)) return '';
      const bends = [from, to].map(([, y]) => pathPoint([left.width / 2, y]));
      return `M${pathPoint(from)}C${bends.join(' ')} ${pathPoint(to)}`;
    })
    .join('');
}

interface DrawingProps {
  readonly facing: Facing;
  readonly plans: readonly Plan[];
  readonly view: View;
}

export function FacingDrawing({ facing: { figures }, plans, view }: DrawingProps): ReactElement {
  const half = (view.width + GUTTER) / 2;
  const left = placeFigure(figures[0], plans[0], view, { right: half });
  const right = placeFigure(figures[1], plans[1], view, { left: half, mirrored: true });
  const strokeWidth = Math.min(1, Math.max(0.25, left.projection.rowHeight(1) / 8));
  return (
    <>
      <path className={styles.joins} d={joiningLines(left, right)} strokeWidth={strokeWidth} />
      <TreeDrawing placement={left} />
      <TreeDrawing placement={right} />
    </>
  );
}

export function FacingTrees({ facing }: { facing: Facing }): ReactElement {
  const [measure] = useState(() => textMeasurer());
  const plans = useMemo(
    () => facing.figures.map((figure) => planFigure(figure, measure)),
    [facing, measure],
  );
  return (
    <>
      <LegendBar items={facing.legend} measure={measure} />
      <Viewport
        label="Two trees face to face"
        maxZoom={(size) => maxZoomFor(facing.figures[0], plans[0], size)}
      >
        {(view) => <FacingDrawing {...{ facing, plans, view }} />}
      </Viewport>
    </>
  );
}
