import type { ReactElement } from 'react';
import { counted } from '../../phylo/wording';
import type { Shown } from '../../store/inspect';
import { useTreeFiles } from '../../store/inspect/files';
import { Notice } from '../controls/Notice';
import { UnfitTrees } from '../shell/UnfitTrees';
import styles from './Inspect.module.css';

/** What a user must know before trusting the tree in view. */
export function Remarks({ shown: { source } }: { shown: Shown }): ReactElement {
  const misfit = useTreeFiles((state) => state.loose?.misfit);
  return (
    <div className={styles.remarks}>
      <UnfitTrees />
      {source.prunedTaxa > 0 && (
        <Notice>
          Shown without {counted(source.prunedTaxa, 'taxon', 'taxa')} that the matrix now leaves
          out.
        </Notice>
      )}
      {!source.matrix && (
        <Notice tone="warning">
          {misfit} Open its own matrix to count steps and trace characters.
        </Notice>
      )}
    </div>
  );
}
