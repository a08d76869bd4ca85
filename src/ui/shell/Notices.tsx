import { useEffect, type ReactElement } from 'react';
import { dismissNotice, useWorkspace, type PostedNotice } from '../../store/workspace';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import styles from './App.module.css';

const BRIEF_MS = 7000;

function Posted({ id, tone, title, text, action }: PostedNotice): ReactElement {
  const brief = !action && (tone === 'info' || tone === 'success');
  useEffect(() => {
    if (!brief) return;
    const timer = setTimeout(() => dismissNotice(id), BRIEF_MS);
    return () => clearTimeout(timer);
  }, [id, brief]);

  function act(): void {
    dismissNotice(id);
    action?.perform();
  }

  const button = action && (
    <Button size="small" onClick={act}>
      {action.label}
    </Button>
  );
  return (
    <Notice tone={tone} title={title} actions={button} onDismiss={() => dismissNotice(id)}>
      {text}
    </Notice>
  );
}

export function Notices(): ReactElement {
  const notices = useWorkspace((state) => state.notices);
  return (
    <aside aria-label="Notices" aria-live="polite" className={styles.notices}>
      {notices.map((notice) => (
        <Posted key={notice.id} {...notice} />
      ))}
    </aside>
  );
}
