import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { Stripes } from './Branches';
import type { LegendItem } from './figure';
import { MarkShape } from './Marks';
import { MARGIN } from './placement';
import { fitText, LABEL_FONT, type Measure } from './text';
import { CENTRED } from './Tips';
import styles from './Tree.module.css';

const FONT_SIZE = 13;
const LINE = 20;
const GAP = 16;
/** Headings are bold, which is about this much wider than the plain text that is measured. */
const BOLD = 1.1;
const KEY_WIDTHS = { line: 30, mark: 12, 'open-mark': 12, hollow: 17 };

export interface LegendLayout {
  readonly entries: readonly (LegendItem & { readonly x: number; readonly y: number })[];
  readonly height: number;
}

/** Flows the items into lines. A heading starts a new one, unless its whole group fits. */
export function layoutLegend(
  items: readonly LegendItem[],
  width: number,
  measure: Measure,
): LegendLayout {
  const sized = items.map((item) => {
    const [keyWidth, size] = item.key ? [KEY_WIDTHS[item.key], FONT_SIZE] : [0, FONT_SIZE * BOLD];
    const label = fitText(item.label, (width - 2 * MARGIN - keyWidth) / size, measure);
    return { ...item, label, width: keyWidth + measure(label) * size + GAP };
  });
  const groupWidth = (from: number): number => {
    const end = sized.findIndex((item, index) => index > from && !item.key);
    return sum(sized.slice(from, end < 0 ? undefined : end), (item) => item.width);
  };
  let [x, y] = [Infinity, 6 - LINE / 2];
  const entries = sized.map((item, index) => {
    if (!item.key) x += GAP;
    if (x + (item.key ? item.width : groupWidth(index)) > width) [x, y] = [MARGIN, y + LINE];
    x += item.width;
    return { ...item, x: x - item.width, y };
  });
  return { entries, height: items.length > 0 ? y + LINE / 2 : 0 };
}

function Key({ item: { key, colours = [] } }: { item: LegendItem }): ReactElement {
  if (key === 'hollow') return <rect className={styles.hollow} y={-6} width={12} height={12} />;
  if (key !== 'line')
    return <MarkShape d="M1,-5.5h5v11h-5Z" open={key === 'open-mark'} colour={colours[0]} />;
  return (
    <g className={styles.branches} strokeWidth={4}>
      <Stripes d="M1,0h23" colours={colours} />
    </g>
  );
}

export function Legend({ layout }: { layout: LegendLayout }): ReactElement {
  return (
    <g className={styles.tree} fontFamily={LABEL_FONT} fontSize={FONT_SIZE}>
      {layout.entries.map((entry, index) => (
        <g key={index} transform={`translate(${entry.x},${entry.y})`}>
          {entry.key && <Key item={entry} />}
          <text
            x={entry.key && KEY_WIDTHS[entry.key]}
            dy={CENTRED}
            fontWeight={entry.key ? undefined : 'bold'}
          >
            {entry.label}
          </text>
        </g>
      ))}
    </g>
  );
}
