import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useMediaQuery } from '../../controls/useMediaQuery';
import styles from './Layout.module.css';

// A figure is a column of these.

interface PaneProps {
  /** Its usual height in rem, and its share of any more room. */
  readonly size: number;
  readonly title?: ReactNode;
  readonly children: ReactNode;
}

/** Room for a tree or a chart, which fills it. */
export function Pane({ size, title, children }: PaneProps): ReactElement {
  return (
    <div className={styles.pane} style={{ '--size': size } as CSSProperties}>
      {title && <p>{title}</p>}
      <div>
        <div>{children}</div>
      </div>
    </div>
  );
}

/** Panes side by side, or one above the other where the figure is narrow. */
export function Row({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.row}>{children}</div>;
}

/** A strip of controls and read-outs. */
export function Bar({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.bar}>{children}</div>;
}

/** Says what the figure shows now. */
export function Remark({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={styles.remark} role="status" aria-label="What the figure shows">
      <p>{children}</p>
    </div>
  );
}

/** The size of a tree's names, from a phone to a projector. */
export function useNameSize(): number {
  const tablet = useMediaQuery('(width >= 700px)');
  const projector = useMediaQuery('(width >= 1700px)');
  return projector ? 26 : tablet ? 19 : 15;
}
