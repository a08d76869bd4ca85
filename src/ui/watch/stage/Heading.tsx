import { memo, type ReactElement, type ReactNode } from 'react';
import type { Phase } from '../../../store/watch/phases';
import { CharacterStrip } from './CharacterStrip';
import { rowCountOf } from './framing';
import { PHASE_NAMES } from './phaseNames';
import styles from './Stage.module.css';
import { isGrowing, type Shot } from './storyboard';
import { figure, steps } from './words';

interface HeadingProps {
  readonly shot: Shot;
  readonly phase: Phase;
  /** The length to show, which is the old one until the move has landed. */
  readonly length: number;
  readonly title?: string;
  readonly characters?: readonly string[];
  readonly actions?: ReactNode;
}

const VERDICTS = {
  deeper: 'go deeper',
  cut: 'cut off',
  tie: 'as short as the bound',
  shorter: 'new bound',
};

function detailOf(shot: Shot): string | null {
  const { event, path, after } = shot;
  if (isGrowing(shot)) return `${rowCountOf(after)} of ${after.rows.length} taxa`;
  if (event.type === 'taxon-tried')
    return `bound ${figure(event.bound)} · ${VERDICTS[event.verdict]}`;
  if (event.type === 'offspring-chosen') return 'the offspring';
  if (event.type === 'climb-ended') return 'local optimum';
  if (!path) return null;
  const way = path.start.direction === 0 ? 'out' : 'back';
  return event.type === 'taxon-relinked' ? `${way}, move ${event.step} of ${path.moves}` : way;
}

/** The line above the tree: the phase, the tree's length, and where in the phase this step is. */
export const Heading = memo(function Heading(props: HeadingProps): ReactElement {
  const { shot, phase, length, title, characters, actions } = props;
  return (
    <div className={styles.heading}>
      <h2>{title ?? PHASE_NAMES[phase]}</h2>
      <strong>{steps(length)}</strong>
      <span>{detailOf(shot)}</span>
      {shot.path && (
        <p>
          <span>Guide</span> <strong>{steps(shot.path.start.guideLength)}</strong>
        </p>
      )}
      {shot.ignoring && characters && (
        <CharacterStrip ignored={shot.ignoring.characters} names={characters} />
      )}
      {actions && <div>{actions}</div>}
    </div>
  );
});
