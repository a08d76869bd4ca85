import type { ReactElement } from 'react';
import { inView, type Placement } from './placement';
import { advance, distance, pathPoint } from './projection';
import { tipEnd, tipLabels, upright, type TipLabel } from './tipLabels';
import styles from './Tree.module.css';

interface Props {
  readonly placement: Placement;
}

/** Lowers a text from its baseline to the middle of its row, in a way that every editor keeps. */
export const CENTRED = '0.35em';

export function Tips({ placement }: Props): ReactElement {
  const { figure, layout, projection, fontSize } = placement;
  const labels = tipLabels(placement);
  const leaders = labels.map(({ node }) => {
    const tip = projection.point(layout.reach[node], layout.y[node]);
    const end = tipEnd(placement, node);
    return distance(tip, end) > 3 ? `M${pathPoint(tip)}L${pathPoint(end)}` : '';
  });
  return (
    <g fontSize={fontSize}>
      <path className={styles.leaders} d={leaders.join('')} />
      {figure.swatches && <Swatches placement={placement} />}
      <g fontStyle={figure.italic ? 'italic' : undefined}>
        {labels.map((label) => (
          <Name key={label.node} label={label} fontSize={fontSize} />
        ))}
      </g>
    </g>
  );
}

function Name({ label, fontSize }: { label: TipLabel; fontSize: number }): ReactElement {
  const { transform, flipped } = upright(label.start, label.heading);
  return (
    <>
      {label.found && (
        <path
          className={styles.found}
          strokeWidth={fontSize * 1.15}
          d={`M${pathPoint(label.start)}L${pathPoint(label.end)}`}
        />
      )}
      <text
        transform={transform}
        dy={CENTRED}
        textAnchor={flipped ? 'end' : undefined}
        data-node={label.node}
      >
        {label.text}
      </text>
    </>
  );
}

function Swatches({ placement }: Props): ReactElement {
  const { figure, layout, projection, fontSize } = placement;
  const side = Math.min(fontSize, projection.rowHeight(1) - 1);
  // Where the rows are too tight for names, the branches' colours say the same.
  const taxa = side < 5 ? [] : layout.tips.filter((tip) => tip < figure.tree.taxonCount);
  return (
    <g fontSize={side * 0.82} textAnchor="middle">
      {taxa.map((taxon) => {
        const heading = projection.heading(layout.y[taxon]);
        const centre = advance(tipEnd(placement, taxon), heading, 1 + fontSize / 2);
        const swatch = inView(placement, centre) && figure.swatches?.(taxon);
        if (!swatch) return null;
        const { colours, text } = swatch;
        const width = side / Math.max(1, colours.length);
        const box = { x: -side / 2, y: -side / 2, width, height: side };
        return (
          <g key={taxon} transform={upright(centre, heading).transform}>
            {colours.length === 0 && <rect {...box} className={styles.hollow} />}
            {colours.map((fill, i) => (
              <rect key={i} {...box} x={box.x + i * width} style={{ fill }} />
            ))}
            {side >= 9 && colours.length < 2 && (
              <text dy={CENTRED} className={colours.length ? styles.onColour : styles.muted}>
                {text}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
