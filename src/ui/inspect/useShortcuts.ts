import { useEffect } from 'react';
import { redoEdit, undoEdit } from '../../store/inspect/edits';
import { openTrees } from '../../store/inspect/files';
import { notifyError } from '../../store/workspace';
import { historyCommand, isForThePage } from '../controls/typing';

function undoOrRedo(event: KeyboardEvent): void {
  const command = historyCommand(event);
  if (!command || !isForThePage(event)) return;
  event.preventDefault();
  (command === 'undo' ? undoEdit : redoEdit)();
}

/** Claims pasted Newick before the shell tries to read it as a matrix. */
function pasteNewick(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!text.trimStart().startsWith('(') || !isForThePage(event)) return;
  event.preventDefault();
  openTrees(text).catch((error) => notifyError('That tree could not be read.', error));
}

export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    document.addEventListener('keydown', undoOrRedo, listening);
    document.addEventListener('paste', pasteNewick, listening);
    return () => listening.abort();
  }, []);
}
