import { Suspense, type ReactElement } from 'react';
import { useWorkspace } from '../store/workspace';
import styles from './shell/App.module.css';
import { ErrorBoundary } from './shell/ErrorBoundary';
import { Header } from './shell/Header';
import { Notices } from './shell/Notices';
import { VIEW_COMPONENTS } from './views';

export function App(): ReactElement {
  const view = useWorkspace((state) => state.view);
  const CurrentView = VIEW_COMPONENTS[view];
  return (
    <div className={styles.app}>
      <Header />
      <main className={styles.main}>
        <div id="view" role="tabpanel" aria-labelledby={`tab-${view}`} className={styles.view}>
          <ErrorBoundary key={view}>
            <Suspense fallback={<p className={styles.loading}>Loading…</p>}>
              {CurrentView && <CurrentView />}
            </Suspense>
          </ErrorBoundary>
        </div>
      </main>
      <Notices />
    </div>
  );
}
