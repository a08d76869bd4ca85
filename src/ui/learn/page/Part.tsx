import { useRef, type ReactElement, type ReactNode } from 'react';
import { useReducedMotion } from '../../controls/useMediaQuery';
import styles from './Part.module.css';
import { Prediction, type PredictionProps } from './Prediction';

interface PartProps<Choice extends string> extends PredictionProps<Choice> {
  /** Nothing while the engine is still at work. */
  readonly figure: ReactNode;
  /** The few paragraphs that lead up to the question. */
  readonly children: ReactNode;
}

/** One idea of a lesson: its text, its figure and its prediction. */
export function Part<Choice extends string>(props: PartProps<Choice>): ReactElement {
  const figure = useRef<HTMLElement>(null);
  const behavior = useReducedMotion() ? 'auto' : 'smooth';
  const choose = (choice: string): void => {
    props.onChoose(choice);
    // On a phone the figure, where the answer is about to appear, has been scrolled past.
    figure.current?.scrollIntoView({ block: 'start', behavior });
  };
  return (
    <div className={styles.part}>
      <div className={styles.text}>{props.children}</div>
      <figure ref={figure} className={styles.figure}>
        {props.figure || <p className={styles.waiting}>Working…</p>}
      </figure>
      <Prediction {...props} onChoose={choose} />
    </div>
  );
}
