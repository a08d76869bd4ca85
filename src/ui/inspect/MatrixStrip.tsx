import { memo, type ReactElement } from 'react';
import type { Placement } from '../tree/placement';
import { LABEL_FONT } from '../tree/text';
import { CENTRED } from '../tree/Tips';
import {
  cellLetter,
  cellPaths,
  COLUMN_WIDTH,
  columnLeft,
  columnsOf,
  rowTop,
  tipsInView,
  type Strip,
} from './strip';
import styles from './Strip.module.css';

const FONT_SIZE = 10;

/** The matrix beside the tips, in their order. */
export const MatrixStrip = memo(function MatrixStrip(props: {
  readonly placement: Placement;
  readonly strip: Strip;
}): ReactElement {
  const { placement, strip } = props;
  const { matrix, traced } = strip;
  const rowHeight = placement.projection.rowHeight(1);
  const columns = columnsOf(strip);
  const centres = columns.map((one) => columnLeft(placement, strip, one) + (COLUMN_WIDTH - 1) / 2);
  const lettered =
    rowHeight < FONT_SIZE ? [] : tipsInView(placement).filter((tip) => tip < matrix.taxa.length);
  return (
    <g className={styles.strip} fontFamily={LABEL_FONT} fontSize={FONT_SIZE}>
      {[...cellPaths(placement, strip)].map(([fill, d]) => (
        <path key={fill} className={styles.cells} d={d} style={{ fill }} />
      ))}
      {lettered.map((taxon) => (
        <text
          key={taxon}
          x={centres.join(' ')}
          y={rowTop(placement, taxon) + (rowHeight - 1) / 2}
          dy={CENTRED}
          textAnchor="middle"
        >
          {columns.map((character) => cellLetter(matrix, taxon, character)).join('')}
        </text>
      ))}
      <rect className={styles.head} width={placement.width} height={placement.top} />
      {columns.map((character, index) => (
        <text
          key={character}
          className={character === traced ? styles.traced : styles.number}
          transform={`translate(${centres[index]},${placement.top - 2}) rotate(-90)`}
          dy={CENTRED}
        >
          {character + 1}
        </text>
      ))}
    </g>
  );
});
