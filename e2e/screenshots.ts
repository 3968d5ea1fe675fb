// Makes the pictures in docs/, with `npm run screenshots`.

import { expect, test } from './support/fixtures.ts';

test.use({ serviceWorkers: 'allow', viewport: { width: 1280, height: 760 } });

test('the designer', async ({ app, page }) => {
  await app.click('Try a sample', 'Column: Caroms');
  await expect(page.getByText('Saved · Ready offline')).toBeVisible();
  await app.settled();
  await page.screenshot({ path: 'docs/designer.png' });
});
