import { useId, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../../controls/Icon';
import styles from './Prediction.module.css';

/** What really happened, and why. It is worked out from the engine's results. */
export interface Check<Choice extends string> {
  readonly outcome: Choice;
  readonly why: ReactNode;
}

/** The student's side of a prediction. */
export interface Answering {
  readonly choice: string | undefined;
  readonly onChoose: (choice: string) => void;
}

export interface PredictionProps<Choice extends string> extends Answering {
  readonly question: string;
  readonly choices: Readonly<Record<Choice, string>>;
  /** What to do between predicting and the check. */
  readonly task?: ReactNode;
  /** Absent until the outcome is on the screen. */
  readonly check: Check<NoInfer<Choice>> | false | undefined;
}

/** A question that is answered once, and then held against the outcome. */
export function Prediction<Choice extends string>(props: PredictionProps<Choice>): ReactElement {
  const { question, choices, choice, onChoose, task } = props;
  const id = useId();
  const answered = choice !== undefined;
  const check = (answered && props.check) || null;
  const right = check?.outcome === choice;
  return (
    <div className={styles.prediction}>
      <div role="group" aria-labelledby={id} className={styles.choices}>
        <p id={id}>
          <small>Predict</small> {question}
        </p>
        {Object.entries<string>(choices).map(([value, label]) => (
          <button
            key={value}
            type="button"
            aria-pressed={value === choice}
            aria-disabled={answered}
            data-outcome={value === check?.outcome}
            onClick={() => answered || onChoose(value)}
          >
            {label}
            {value === check?.outcome && <Icon name="check" />}
          </button>
        ))}
      </div>
      <div role="status" aria-label="Check">
        {check ? (
          <div className={styles.check} data-right={right}>
            <strong>
              {right ? 'You were right.' : `Not this time. The answer: ${choices[check.outcome]}.`}
            </strong>
            {check.why}
          </div>
        ) : (
          answered && <div className={styles.task}>{task ?? <p>Working it out…</p>}</div>
        )}
      </div>
    </div>
  );
}
