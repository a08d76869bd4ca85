import { memo, type ReactElement } from 'react';
import styles from './Stage.module.css';

interface CaptionProps {
  readonly text: string;
  /** Keeps screen readers from announcing it. */
  readonly quiet: boolean;
}

const CHANGE_OF_LENGTH = /(\d+(?:\.\d+)? → \d+(?:\.\d+)?)/;

/** The step's sentence, with its change of length in bold and on one line. */
export const Caption = memo(function Caption({ text, quiet }: CaptionProps): ReactElement {
  return (
    <div
      className={styles.sentence}
      role="note"
      aria-label="This step"
      aria-live={quiet ? 'off' : 'polite'}
    >
      <p>
        {text.split(CHANGE_OF_LENGTH).map((part, at) => (at % 2 ? <b key={at}>{part}</b> : part))}
      </p>
    </div>
  );
});
