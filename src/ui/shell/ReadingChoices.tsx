import type { ReactElement } from 'react';
import { useWorkspace } from '../../store/workspace';
import { reopenFile, useOpening } from '../../store/workspace/files';
import { Checkbox } from '../controls/Checkbox';
import { Segmented } from '../controls/Segmented';
import { Select } from '../controls/Select';
import styles from './MatrixBar.module.css';

const DIRECTIONS = [
  { value: 'rows', label: 'rows' },
  { value: 'columns', label: 'columns' },
] as const;

/** What the open file left to choose: which of its matrices, and how its table is laid out. */
export function ReadingChoices(): ReactElement | null {
  const file = useOpening((state) => state.file);
  const { origin, source } = useWorkspace((state) => state.work);
  if (file?.origin !== origin || (file.contents.length < 2 && !file.table)) return null;

  const { contents, index, table } = file;
  const kind = file.origin.format === 'XLSX' ? 'Sheet' : 'Matrix';
  const options = contents.map(({ index, name, taxa, characters }) => ({
    value: index,
    label: `${index + 1}. ${name} (${taxa} × ${characters})`,
  }));
  return (
    <div className={styles.choices}>
      {contents.length > 1 && (
        <Select
          label={`${kind} (the file holds ${contents.length})`}
          layout="inline"
          value={index}
          options={options}
          onChange={(only) => void reopenFile(only)}
        />
      )}
      {table && (
        <>
          <Segmented
            label="Taxa are in"
            layout="inline"
            value={table.taxaIn}
            options={DIRECTIONS}
            onChange={(taxaIn) => void reopenFile(index, { ...table, taxaIn })}
          />
          <Checkbox
            label={`The first ${table.taxaIn === 'rows' ? 'row' : 'column'} names the characters`}
            checked={table.header}
            onChange={(header) => void reopenFile(index, { ...table, header })}
          />
          <p>Taxa as read: {source.taxa.slice(0, 3).join(', ')}, …</p>
        </>
      )}
    </div>
  );
}
