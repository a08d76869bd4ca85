import { expect, test, type Page } from '@playwright/test';
import { writeMatrix } from '../src/engine/formats/writeMatrix';
import { toNewick } from '../src/engine/formats/writeTrees';
import { randomBinaryMatrix } from '../src/engine/phylo/matrix/randomMatrix';
import { ladderTree } from '../src/engine/phylo/tree/tree';
import { choose, inspect, press } from './inspectPage';
import { notices, reloadOnceSaved } from './storagePage';
import { openRows } from './watchPage';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** Noise on 70 taxa, so that searching and resampling both last for many seconds. */
async function openNoise(page: Page) {
  const matrix = randomBinaryMatrix({ taxa: 70, characters: 100, missing: 0, seed: 1 });
  const { text } = writeMatrix('nexus', { ...matrix, name: 'animals' });
  await inspect(page, toNewick(ladderTree(70), matrix.taxa), text);
}

test('shows a provisional consensus while the search goes on, and Stop keeps it', async ({
  page,
}) => {
  await openNoise(page);
  await press(page, 'Find shortest trees');
  const facts = page.getByRole('note', { name: 'About this set' });
  await expect(facts).toContainText('provisional · consensus not settled');
  await expect(page.getByText('Provisional: the search goes on')).toBeVisible();
  await expect(page.getByRole('progressbar', { name: /Searching|Collecting/ })).toBeVisible();
  await press(page, 'Stop');
  await expect(page.getByText('Provisional: the search goes on')).toBeHidden();
  await expect(page.getByLabel('Trees', { exact: true }).getByRole('option')).toHaveCount(2);
  await expect(facts).not.toContainText('consensus settled');
});

test('Settle it goes on with a stopped set, which stays on view', async ({ page }) => {
  // Nested groups of four taxa: the best length comes at once, and so many taxa take long to settle.
  const rows = Array.from({ length: 600 }, (_, taxon) => '1'.repeat(taxon >> 2).padEnd(150, '0'));
  await page.goto('/');
  await openRows(page, rows);
  await press(page, 'Find shortest trees');
  const changing = page.getByText('Provisional: the search goes on');
  await expect(changing).toBeVisible();
  await press(page, 'Stop');

  await press(page, 'Settle it');
  await expect(changing).toBeVisible();
  await expect(page.getByRole('progressbar', { name: /Collecting/ })).toBeVisible();
  await press(page, 'Stop');
  await expect(page.getByRole('button', { name: 'Settle it' })).toBeVisible();
  await expect(page.getByRole('note', { name: 'About this set' })).toContainText(
    /of length 149 .* consensus not settled/,
  );
  await expect(page.getByLabel('Trees', { exact: true }).getByRole('option')).toHaveCount(1);
});

test('support appears as replicates finish, outlives Stop and a reload, and can be added to', async ({
  page,
}) => {
  const legend = page.getByRole('img', { name: /^Legend/ });
  const finished = async () => {
    const [, count] = /([\d,]+) replicate/.exec((await legend.getAttribute('aria-label'))!)!;
    return Number(count.replaceAll(',', ''));
  };
  await openNoise(page);
  await choose(page, 'Support');
  await page.getByRole('spinbutton', { name: 'Replicates' }).fill('10000');
  await press(page, 'Bootstrap');
  await expect(legend).toHaveAccessibleName(/Bootstrap \(%\), [\d,]+ replicates?/);
  await expect(page.getByText(/of 10,000, about .* left/)).toBeVisible();
  await press(page, 'Stop');
  await expect(page.getByText(/Bootstrap has [\d,]+ replicates\. Press it again/)).toBeVisible();
  const stopped = await finished();

  await press(page, 'Bootstrap');
  await expect.poll(finished).toBeGreaterThan(stopped);
  await reloadOnceSaved(page);
  await expect(notices(page)).toContainText('Its finished replicates are kept');
  const kept = await finished();
  expect(kept).toBeGreaterThan(stopped);

  await page.getByRole('spinbutton', { name: 'Replicates' }).fill(String(kept + 100));
  await press(page, 'Bootstrap');
  await expect.poll(finished).toBe(kept + 100);

  await page.getByRole('spinbutton', { name: 'Replicates' }).fill('2');
  await press(page, 'Bootstrap');
  await expect.poll(finished).toBe(2);
  await press(page, 'Bring them back');
  await expect.poll(finished).toBe(kept + 100);
});
