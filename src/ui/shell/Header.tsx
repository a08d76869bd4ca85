import type { ReactElement } from 'react';
import { EXAMPLES } from '../../phylo/examples/catalogue';
import { openExample } from '../../store/workspace';
import { Menu } from '../controls/Menu';
import styles from './Header.module.css';
import { ThemeToggle } from './ThemeToggle';
import { ViewTabs } from './ViewTabs';

export function Header(): ReactElement {
  const examples = EXAMPLES.map(({ id, title, description }) => ({
    label: title,
    description,
    onSelect: () => openExample(id),
  }));
  return (
    <header data-theme="dark" className={styles.header}>
      <h1 className={styles.brand}>
        <img src="icon.svg" alt="" />
        <span>
          Parsimony <span>Explorer</span>
        </span>
      </h1>
      <div className={styles.data}>
        <Menu label="Examples" items={examples} />
      </div>
      <ViewTabs />
      <div className={styles.tools}>
        <ThemeToggle />
      </div>
    </header>
  );
}
