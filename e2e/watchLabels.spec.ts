import { expect, test, type Page } from '@playwright/test';
import { begin, button, openRows, stage, timeline } from './watchPage';

/** Checks the names as the browser has drawn them, and returns how many there are. */
async function checkNames(page: Page) {
  const { frame, names } = await stage(page).evaluate((svg) => ({
    frame: svg.getBoundingClientRect().toJSON() as DOMRect,
    names: [...svg.querySelectorAll('text')]
      .filter((text) => text.textContent.startsWith('Wygj'))
      .map((text) => text.getBoundingClientRect().toJSON() as DOMRect),
  }));
  const isInside = (name: DOMRect) =>
    name.left >= frame.left &&
    name.right <= frame.right &&
    name.top >= frame.top &&
    name.bottom <= frame.bottom;
  const overlap = (a: DOMRect, b: DOMRect) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(names.filter((name) => !isInside(name))).toEqual([]);
  expect(names.filter((name) => names.some((other) => overlap(name, other)))).toEqual([]);
  return names.length;
}

/** One character for each ten identical taxa: quick to search, with many different shortest trees. */
function groupedRows(taxa: number) {
  return Array.from({ length: taxa }, (_, taxon) =>
    Array.from({ length: taxa / 10 }, (_, group) => Number(Math.floor(taxon / 10) === group)).join(
      '',
    ),
  );
}

for (const taxa of [20, 100, 500]) {
  test(`names are neither clipped nor overlapping at ${taxa} taxa`, async ({ page }) => {
    await page.goto('/');
    await openRows(page, groupedRows(taxa));
    await page.getByText('More settings').click();
    await page.getByLabel('Pool size').fill('2');
    await begin(page);
    await timeline(page).fill(String(taxa - 4));
    expect(await checkNames(page)).toBeGreaterThanOrEqual(19);

    await timeline(page).press('End');
    const fitted = await checkNames(page);
    expect(fitted).toBeGreaterThanOrEqual(20);
    for (let presses = 0; presses < 3; presses++) await stage(page).press('+');
    await stage(page).press('PageDown');
    expect(await checkNames(page)).toBeGreaterThan(5);
    await button(page, 'Fit').click();
    await expect.poll(() => checkNames(page)).toBe(fitted);

    await button(page, 'Next relinking').click();
    await expect(page.getByText('Guide', { exact: true })).toBeVisible({ timeout: 60_000 });
    await timeline(page).fill('2');
    expect(await checkNames(page)).toBeGreaterThanOrEqual(40);
    await page.setViewportSize({ width: 768, height: 1024 });
    await expect(async () => expect(await checkNames(page)).toBeGreaterThanOrEqual(40)).toPass();
  });
}
