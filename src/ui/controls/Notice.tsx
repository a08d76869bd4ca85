import type { ReactElement, ReactNode } from 'react';
import type { Tone } from '../../store/workspace';
import { IconButton } from './Button';
import { Icon } from './Icon';
import styles from './Notice.module.css';

interface NoticeProps {
  tone?: Tone;
  title?: string;
  actions?: ReactNode;
  onDismiss?: () => void;
  children?: ReactNode;
}

export function Notice(props: NoticeProps): ReactElement {
  const { tone = 'info', title, actions, onDismiss, children } = props;
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'error' ? 'alert' : 'note'}>
      <Icon name={tone === 'success' ? 'check' : tone} />
      <div className={styles.text}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {onDismiss && <IconButton icon="close" label="Dismiss" size="small" onClick={onDismiss} />}
    </div>
  );
}
