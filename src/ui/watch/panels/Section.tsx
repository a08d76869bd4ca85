import type { ReactElement, ReactNode } from 'react';
import { classes } from '../../controls/classes';
import styles from './Side.module.css';

interface SectionProps {
  readonly title: string;
  readonly note?: string;
  /** A chart shares the column's spare height with the others. */
  readonly chart?: boolean;
  readonly children: ReactNode;
}

export function Section({ title, note, chart, children }: SectionProps): ReactElement {
  return (
    <section className={classes(styles.section, chart && styles.chart)}>
      <header>
        <h2>{title}</h2>
        <span>{note}</span>
      </header>
      <div>{children}</div>
    </section>
  );
}
