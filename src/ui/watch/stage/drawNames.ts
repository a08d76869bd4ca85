import { labelledRows, LINE_HEIGHT, withoutOverlaps, type Box } from '../../tree/labels';
import { fitText } from '../../tree/text';
import {
  LABEL_GAP,
  LEADING,
  MARGIN,
  rowCountOf,
  rowHeightOf,
  topRowOf,
  type Frame,
} from './framing';
import type { Places } from './lines';
import type { Text } from './picture';
import { tipsOf, type Pose } from './pose';

export interface Naming {
  /** The pose whose rows decide which names there is room for. */
  readonly pose: Pose;
  readonly places: Places;
  readonly labelWidth: number;
  /** Taxa that are named in bold and before all others, the most important first. */
  readonly marked: ReadonlySet<number>;
  /** The guide's names stand to the left of its tips. */
  readonly guide?: boolean;
}

export interface Name extends Text, Box {
  readonly taxon: number;
}

/** As many names as fit at this instant. One that a marked taxon passes over gives way to it. */
export function drawNames(naming: Naming, frame: Frame): Name[] {
  const { pose, places, labelWidth, marked, guide } = naming;
  const { fontSize, measure, names } = frame;
  const rowCount = rowCountOf(pose);
  const bottom = frame.height - MARGIN.bottom + fontSize / 2;
  const window = {
    rowCount,
    rowHeight: rowHeightOf(frame, rowCount),
    top: topRowOf(frame, rowCount),
    height: bottom,
    fontSize: fontSize * LEADING,
  };
  const tips = tipsOf(pose);
  const favoured = [...marked].map((taxon) => pose.rows[taxon]).filter((row) => row >= 0);
  const labelled = new Set(labelledRows(window, favoured).map((row) => tips[row]));
  const taxa = new Set([...[...marked].filter((taxon) => labelled.has(taxon)), ...labelled]);

  const height = fontSize * LINE_HEIGHT;
  const boxes = [...taxa].map((taxon) => {
    const text = fitText(names[taxon], labelWidth / fontSize, measure);
    const [x, y] = [places.x[taxon] + (guide ? -LABEL_GAP : LABEL_GAP), places.y[taxon]];
    const width = measure(text) * fontSize;
    return {
      key: `${guide ? 'guide' : 'tree'} ${taxon}`,
      look: `name${guide ? ' leftward' : ''}${marked.has(taxon) ? ' marked' : ''}`,
      ...{ taxon, text, x, y, width, height },
      left: guide ? x - width : x,
      top: y - height / 2,
    };
  });
  return withoutOverlaps(boxes.filter(({ top }) => top >= 0 && top + height <= bottom + 1));
}
