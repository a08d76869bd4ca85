import { range } from 'd3-array';
import { useMemo, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { GAP, MISSING, statesOf, type Matrix } from '../../phylo/matrix';
import { stateColours, stateSymbols } from '../tree/characters';
import { MARGIN, type Frame, type Placement } from '../tree/placement';
import { LABEL_FONT } from '../tree/text';
import { CENTRED } from '../tree/Tips';
import styles from './Strip.module.css';

export const COLUMN_WIDTH = 14;

/** The columns of the matrix that stand beside the tips. */
export interface Strip {
  readonly matrix: Matrix;
  readonly first: number;
  readonly count: number;
  readonly traced: number | null;
}

export interface Cell {
  readonly character: number;
  /** Null over the column's heading. */
  readonly tip: number | null;
}

export function stripFrame({ matrix, count }: Strip): Frame {
  return { right: count * COLUMN_WIDTH, top: 8 + 6 * String(matrix.characters.length).length };
}

export function columnLeft({ width }: Placement, strip: Strip, character: number): number {
  return width - MARGIN / 2 - (strip.first + strip.count - character) * COLUMN_WIDTH;
}

export function rowTop({ layout, projection }: Placement, tip: number): number {
  return projection.point(1, layout.y[tip] - 0.5)[1];
}

export function cellAt(placement: Placement, strip: Strip, event: MouseEvent<SVGElement>): Cell {
  const { left = 0, top = 0 } = event.currentTarget.ownerSVGElement?.getBoundingClientRect() ?? {};
  const [x, y] = [event.clientX - left, event.clientY - top];
  const column = Math.floor((x - columnLeft(placement, strip, strip.first)) / COLUMN_WIDTH);
  const { tips } = placement.layout;
  const row = Math.floor((y - rowTop(placement, tips[0])) / placement.projection.rowHeight(1));
  return {
    character: strip.first + Math.max(0, Math.min(strip.count - 1, column)),
    tip: y < placement.top ? null : (tips[row] ?? null),
  };
}

/** Rows at least this high have their symbols written in them. */
const LEAST_LETTERED_ROW = 10;

function drawCells(placement: Placement, strip: Strip): ReactNode {
  const { matrix, first, count } = strip;
  const rowHeight = placement.projection.rowHeight(1);
  const gap = rowHeight >= 5 ? 1 : 0;
  const taxa = placement.layout.tips.filter((tip) => {
    const top = rowTop(placement, tip);
    return tip < matrix.taxa.length && top > -rowHeight && top < placement.height;
  });
  const paths = new Map<string, string[]>();
  const letters = taxa.map((taxon) => {
    const top = rowTop(placement, taxon);
    const symbols = range(first, first + count).map((character) => {
      const cell = matrix.cells[taxon * matrix.characters.length + character];
      const left = columnLeft(placement, strip, character);
      const colours = cell === MISSING || cell === GAP ? [] : stateColours(cell);
      const width = (COLUMN_WIDTH - 1) / colours.length;
      colours.forEach((colour, part) => {
        const boxes = paths.get(colour) ?? [];
        paths.set(colour, boxes);
        boxes.push(
          `M${left + part * width},${top.toFixed(1)}h${width}v${(rowHeight - gap).toFixed(2)}h${-width}Z`,
        );
      });
      if (cell === GAP) return '–';
      const lone = cell === MISSING || statesOf(cell).length === 1;
      return lone ? [...stateSymbols(matrix.characters[character], cell)][0] : '+';
    });
    return { taxon, y: top + (rowHeight - gap) / 2, symbols };
  });
  const centres = range(first, first + count).map((c) => columnLeft(placement, strip, c) + 6.5);
  return (
    <>
      <g className={styles.cells} shapeRendering={gap ? undefined : 'crispEdges'}>
        {[...paths].map(([fill, boxes]) => (
          <path key={fill} d={boxes.join('')} style={{ fill }} />
        ))}
      </g>
      {rowHeight >= LEAST_LETTERED_ROW &&
        letters.map(({ taxon, y, symbols }) => (
          <text key={taxon} x={centres.join(' ')} y={y} dy={CENTRED} textAnchor="middle">
            {symbols.join('')}
          </text>
        ))}
    </>
  );
}

/** The matrix beside the tips, in their order. */
export function MatrixStrip(props: { placement: Placement; strip: Strip }): ReactElement {
  const { placement, strip } = props;
  const { first, count, traced } = strip;
  const cells = useMemo(() => drawCells(placement, strip), [placement, strip]);
  return (
    <g className={styles.strip} fontFamily={LABEL_FONT} fontSize={10}>
      {cells}
      <rect className={styles.head} width={placement.width} height={placement.top} />
      {range(first, first + count).map((character) => (
        <text
          key={character}
          className={character === traced ? styles.traced : styles.number}
          transform={`translate(${columnLeft(placement, strip, character) + 6.5},${placement.top - 2}) rotate(-90)`}
          dy={CENTRED}
        >
          {character + 1}
        </text>
      ))}
    </g>
  );
}
