import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';

export function matrixBar(page: Page): Locator {
  return page.getByRole('region', { name: 'Current matrix' });
}

export async function openFile(page: Page, name: string, content: string): Promise<void> {
  const file = { name, mimeType: 'text/plain', buffer: Buffer.from(content) };
  await page.getByLabel('Open matrix').setInputFiles(file);
}

export async function chooseFromMenu(page: Page, menu: string, item: RegExp): Promise<void> {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function openEditor(page: Page): Promise<Locator> {
  await page.getByRole('button', { name: 'View and edit' }).click();
  const editor = page.getByRole('dialog', { name: 'Matrix', exact: true });
  await editor.getByRole('gridcell').first().waitFor();
  return editor;
}

/** Exports from the open editor, and returns the file's name and text. */
export async function exportMatrix(page: Page, format: string) {
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export the matrix' });
  await dialog.getByRole('radio', { name: format }).check();
  const saving = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download' }).click();
  const saved = await saving;
  return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), 'utf8') };
}
