import { expect, test, type Page } from '@playwright/test';
import { choose, exported, inspect, press, SHORTEST, tree } from './inspectPage';

const NAMES = Array.from({ length: 150 }, (_, taxon) => `Species & form ${taxon}`);
const BIG_MATRIX = `#NEXUS
BEGIN DATA; DIMENSIONS NTAX=150 NCHAR=2; CHARSTATELABELS 1 Wings / absent present; MATRIX
${NAMES.map((name, taxon) => `'${name}' ${taxon % 2}${Number(taxon < 70)}`).join('\n')}
; END;`;
const BIG_TREE = `${NAMES.map((name) => `'${name}'`).reduce((left, right) => `(${left},${right})`)};`;

/** Opens a file on its own, and reports its texts, those that are cut off, and its line colours. */
async function lookAt(page: Page, svg: Buffer) {
  const alone = await page.context().newPage();
  await alone.goto(`data:image/svg+xml;base64,${svg.toString('base64')}`);
  const seen = await alone.evaluate(() => {
    const sheet = document.documentElement.getBoundingClientRect();
    const texts = [...document.querySelectorAll('text')];
    const clipped = texts.filter((text) => {
      const { left, top, right, bottom } = text.getBoundingClientRect();
      return left < 0 || top < 0 || right > sheet.right || bottom > sheet.bottom;
    });
    return {
      texts: texts.map((text) => text.textContent),
      clipped: clipped.map((text) => text.textContent),
      strokes: [...document.querySelectorAll('path')].map((path) => getComputedStyle(path).stroke),
    };
  });
  await alone.close();
  return seen;
}

test('exports the whole tree and its legend in every layout, whatever the zoom', async ({
  page,
}) => {
  await inspect(page, BIG_TREE, BIG_MATRIX);
  await choose(page, 'Characters');
  await press(page, 'Next character');
  await choose(page, 'Tree');
  await press(page, 'Zoom in');
  await press(page, 'Zoom in');
  const onScreen = await tree(page)
    .locator('path[style]')
    .evaluateAll((paths) => paths.map((path) => getComputedStyle(path).stroke));
  expect(new Set(onScreen).size).toBe(2);

  for (const layout of ['Rectangular', 'Slanted', 'Radial']) {
    await choose(page, layout);
    const { texts, clipped, strokes } = await lookAt(page, await exported(page, 'SVG'));
    expect(texts).toEqual(expect.arrayContaining([...NAMES, '0: absent', '1: present']));
    expect(clipped).toEqual([]);
    expect(strokes).toEqual(expect.arrayContaining(onScreen));
  }
});

test('exports a PNG, tree files whose steps add up, and a methods paragraph', async ({ page }) => {
  await inspect(page, SHORTEST);
  const png = await exported(page, 'PNG');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(2000);

  await choose(page, 'Support');
  await press(page, 'Jackknife');
  await page.getByRole('checkbox', { name: 'Jackknife' }).waitFor();
  const newick = String(await exported(page, 'Newick'));
  const steps = [...newick.matchAll(/:(\d+)/g)].map(([, length]) => Number(length));
  expect(steps.reduce((a, b) => a + b)).toBe(12);
  expect(newick).toMatch(/Fox:2\)\d+:4/);
  expect(String(await exported(page, 'NEXUS'))).toMatch(/BEGIN TREES;[^]*6:2\)\d+:4/);
  expect(String(await exported(page, 'TNT'))).toMatch(/tread[^]*Fox/);

  await press(page, 'Export…');
  await expect(page.getByRole('textbox', { name: 'Methods paragraph' })).toHaveValue(
    /6 taxa and 10 characters \(1 ordered.*length 12.*100 jackknife replicates.*seed 1[^]*doi:10\.1590/,
  );
});
