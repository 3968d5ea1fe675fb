import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { readPdf } from '../test/support/pdf.ts';
import { expect, test } from './support/fixtures.ts';

const inProject = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

test('a web page that bundles the package writes a PDF to a blob-stream', async ({ page, address }, {
  outputDir,
}) => {
  const standIn = inProject('workers/node-stand-ins.ts');
  await build({
    configFile: false,
    root: inProject('e2e/library-use'),
    logLevel: 'error',
    define: { global: 'globalThis' },
    resolve: { alias: { stream: standIn, util: standIn } },
    build: { outDir: outputDir, emptyOutDir: false, minify: false, reportCompressedSize: false },
  });
  await page.route('**/*', (route) =>
    route.fulfill({ path: outputDir + new URL(route.request().url()).pathname }),
  );
  await page.goto(`${address}index.html`);
  const link = await page.getByRole('link', { name: 'PDF' }).getAttribute('href');
  const bytes = await page.evaluate(
    async (href) => [...new Uint8Array(await (await fetch(href ?? '')).arrayBuffer())],
    link,
  );
  expect((await readPdf(new Uint8Array(bytes)))[0].lines).toEqual(['Łódź 3', 'Page 1 of 1']);
});
