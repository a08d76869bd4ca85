import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { chooseFromMenu, matrixBar, openEditor, openFile } from './matrixPage';

async function seriousViolations(page: Page, within: string[]) {
  const { violations } = await new AxeBuilder({ page }).include(within.join()).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test('starts with an example, and moves between views by keyboard', async ({ page }) => {
  await page.goto('/');
  await expect(matrixBar(page)).toContainText('model-labelled');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Watch');
  await page.getByRole('tab', { name: 'Watch' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Inspect' })).toBeFocused();
  await page.keyboard.press('End');
  await expect(page.getByRole('tabpanel', { name: 'Learn' })).toBeVisible();
});

test('opens an example from the menu by keyboard', async ({ page }) => {
  await page.goto('/');
  const button = page.getByRole('button', { name: 'Examples' });
  await button.press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(matrixBar(page)).toContainText('5 taxa × 6 characters');
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(button).toBeFocused();
});

test('generates a random matrix, but not from a size out of range', async ({ page }) => {
  await page.goto('/');
  await chooseFromMenu(page, 'Examples', /Random/);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Taxa').fill('2');
  await dialog.getByRole('button', { name: 'Generate' }).click();
  await expect(dialog.getByRole('alert')).toContainText('from 4 to 2000');
  await dialog.getByLabel('Taxa').fill('200');
  await dialog.getByLabel('Missing cells').fill('25');
  await page.keyboard.press('Enter');
  await expect(matrixBar(page)).toContainText('200 taxa × 77 characters');
  await expect(matrixBar(page)).toContainText(/2[456]% missing/);
});

test('follows the system’s theme until another is chosen', async ({ page }) => {
  const root = page.locator('html');
  await page.goto('/');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await page.getByRole('button', { name: 'Use the light theme' }).click();
  await page.reload();
  await expect(root).toHaveAttribute('data-theme', 'light');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the shell and the editor pass axe in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('/');
    await openFile(page, 'table.csv', 'Taxon,x,y\na,0,1\nb,1,2\nc,1,?\nd,0,3\n');
    await expect(matrixBar(page)).toContainText('4 taxa');
    await openFile(page, 'empty.nex', '#NEXUS');
    await page.getByRole('alert').waitFor();
    const shell = ['header', '[aria-label="Current matrix"]', '[aria-label=Notices]'];
    expect(await seriousViolations(page, shell)).toEqual([]);
    await openEditor(page);
    expect(await seriousViolations(page, ['dialog'])).toEqual([]);
  });
}
