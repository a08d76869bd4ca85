import { tickStep } from 'd3-array';
import type { ReactElement } from 'react';
import { DEFAULT_FONT_SIZE } from './figure';
import { FOOT, MARGIN, type Placement } from './placement';
import { smallFontSize } from './plan';
import { CENTRED } from './Tips';
import styles from './Tree.module.css';

const WANTED_WIDTH = 70;
/** To the right of the zoom buttons. */
const LEFT = 8 * MARGIN;

export function ScaleBar({ placement }: { placement: Placement }): ReactElement | null {
  const { figure, layout, projection, height, measure } = placement;
  if (!figure.lengths || layout.span === null) return null;
  const perUnit = projection.depth / layout.span;
  const { unit } = figure.lengths;
  const nice = tickStep(0, WANTED_WIDTH / perUnit, 1);
  const value = unit === 'step' && layout.span >= 1 ? Math.max(1, nice) : nice;
  const text = `${Number(value.toPrecision(3))} ${unit}${unit && value !== 1 ? 's' : ''}`;
  const [width, size] = [value * perUnit, smallFontSize(figure.fontSize ?? DEFAULT_FONT_SIZE) + 1];
  const left =
    figure.shape === 'radial' ? placement.width - width - measure(text) * size - 2 * MARGIN : LEFT;
  return (
    <g transform={`translate(${left},${height - FOOT / 2})`} fontSize={size}>
      <rect
        className={styles.plates}
        x={-4}
        y={-9}
        width={width + measure(text) * size + 14}
        height={18}
      />
      <path className={styles.branches} d={`M0,-3v6m0,-3h${width}m0,-3v6`} />
      <text x={width + 6} dy={CENTRED}>
        {text}
      </text>
    </g>
  );
}
