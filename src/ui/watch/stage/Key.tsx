import { memo, type ReactElement, type ReactNode } from 'react';
import { costsOf } from './costs';
import { VERDICTS } from './phaseNames';
import styles from './Stage.module.css';
import type { Shot } from './storyboard';

function Entry({ colour, children }: { colour: string; children: ReactNode }): ReactElement {
  return (
    <span>
      <i style={{ background: `var(--${colour})` }} />
      {children}
    </span>
  );
}

/** The legend for the colours of the step on the stage. */
export const Key = memo(function Key({ shot }: { shot: Shot }): ReactNode {
  if (shot.pair) {
    return (
      <p className={styles.key}>
        <Entry colour="side-upper">one side of the fork</Entry>
        <Entry colour="side-lower">the other</Entry>
        <span>A tagged name has the colour of the side where it belongs.</span>
      </p>
    );
  }
  if (shot.event.type === 'taxon-tried') {
    return (
      <p className={styles.key}>
        {[VERDICTS.deeper, VERDICTS.cut, { ...VERDICTS.tie, text: 'complete and kept' }].map(
          ({ colour, text }) => (
            <Entry key={text} colour={colour}>
              {text}
            </Entry>
          ),
        )}
      </p>
    );
  }
  const costs = costsOf(shot.event);
  if (!costs) return null;
  return (
    <p className={styles.key}>
      <strong>{shot.ignoring ? 'Reweighted length here' : costs.title}</strong>
      {costs.legend.map(({ grade, text }) => (
        <Entry key={grade} colour={`cost-${grade}`}>
          {text}
        </Entry>
      ))}
    </p>
  );
});
