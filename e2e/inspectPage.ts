import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import { matrixBar, openFile } from './matrixPage';

/** Its one shortest tree is `SHORTEST`, of length 12. Legs is ordered, and wings evolved twice. */
export const MATRIX = `#NEXUS
BEGIN DATA;
  DIMENSIONS NTAX=6 NCHAR=10;
  FORMAT SYMBOLS="012" MISSING=?;
  CHARSTATELABELS 1 Jaws / absent present, 2 Wings / absent present, 3 Legs / none two four;
  MATRIX
    Ant 0000000000
    Bee 1000000001
    Cod 1101100000
    Dab 101110000?
    Eel 1021111100
    Fox 1121111110
  ;
END;
BEGIN ASSUMPTIONS;
  TYPESET * own = ord: 3;
END;`;

export const SHORTEST = '(Ant,(Bee,(Cod,(Dab,(Eel,Fox)))));';

export function tree(page: Page): Locator {
  return page.getByRole('application', { name: 'Tree' });
}

export function tip(page: Page, name: string): Locator {
  return tree(page).getByText(name, { exact: true });
}

export function treeLength(page: Page): Locator {
  return page.getByLabel('Tree length');
}

export async function press(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name, exact: true }).click();
}

export async function choose(page: Page, name: string): Promise<void> {
  await page.getByRole('radio', { name, exact: true }).check();
}

export async function centreOf(locator: Locator): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function pasteTrees(page: Page, text: string): Promise<void> {
  await press(page, 'Open trees…');
  await page.getByLabel('Text of the trees').fill(text);
  await press(page, 'Read');
}

/** Opens the small matrix, and these trees of it in Inspect. */
export async function inspect(page: Page, trees: string, matrix: string = MATRIX): Promise<void> {
  await page.goto('/');
  await openFile(page, 'animals.nex', matrix);
  await expect(matrixBar(page)).toContainText('animals');
  await page.getByRole('tab', { name: 'Inspect' }).click();
  await pasteTrees(page, trees);
  await tree(page).waitFor();
}

export async function exported(page: Page, format: string): Promise<Buffer> {
  await press(page, 'Export…');
  const saving = page.waitForEvent('download');
  await press(page, format);
  const file = readFileSync(await (await saving).path());
  await press(page, 'Close');
  return file;
}

/** The tree in view as Newick, without its branch lengths. */
export async function topology(page: Page): Promise<string> {
  return String(await exported(page, 'Newick'))
    .replace(/:[\d.]+/g, '')
    .trim();
}
