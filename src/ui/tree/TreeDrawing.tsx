import { memo, type ReactElement } from 'react';
import { Branches } from './Branches';
import { Marks } from './Marks';
import { NodeLabels, nodeLabelsFit } from './NodeLabels';
import type { Placement } from './placement';
import { ScaleBar } from './ScaleBar';
import { LABEL_FONT } from './text';
import { Tips } from './Tips';
import styles from './Tree.module.css';

/** A placed figure as SVG, with nothing interactive. */
export const TreeDrawing = memo(function TreeDrawing(props: {
  readonly placement: Placement;
}): ReactElement {
  const { placement } = props;
  const { nodeLabels } = placement.figure;
  return (
    <g className={styles.tree} fontFamily={LABEL_FONT}>
      <Branches placement={placement} />
      <Marks placement={placement} />
      {nodeLabels && nodeLabelsFit(placement) && (
        <NodeLabels placement={placement} labels={nodeLabels} />
      )}
      <Tips placement={placement} />
      <ScaleBar placement={placement} />
    </g>
  );
});
