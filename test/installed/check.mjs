// Runs in a folder where the package is installed.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { createRequire } from 'node:module';
import * as library from 'tallysheet';

const COMMAND = 'node_modules/.bin/tallysheet';
const DATA = 'Name,Points\nAnn,3\nBob,4\n';
const sections = [
  { kind: 'chart', chart: { kind: 'bar', along: 'Name' } },
  { kind: 'script', code: 'const reportDefinition = { display: (each) => each.Name };' },
];
const design = { format: 'tallysheet', version: 1, sections };

assert.deepEqual(Object.keys(library), [
  'addModule',
  'createOutput',
  'readData',
  'render',
  'renderPdf',
  'splitColumn',
]);
assert.ok(createRequire(import.meta.url)('tallysheet/schema.json').properties.sections);
const { bytes } = await library.render(design, DATA, { format: 'html' });
assert.match(Buffer.from(bytes).toString(), /<svg.*AnnBob/s);

writeFileSync('data.csv', DATA);
writeFileSync('design.json', JSON.stringify(design));
execFileSync(COMMAND, ['render', 'data.csv', '--report', 'design.json', '--out', 'out.pdf']);
assert.match(readFileSync('out.pdf', 'latin1'), /^%PDF/);

const server = spawn(COMMAND, ['--port', '0']);
try {
  const { hostname, port } = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
  const statusOf = async (path) =>
    (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode;
  assert.equal(hostname, '127.0.0.1');
  assert.equal(await statusOf('/'), 200);
  for (const path of ['/../package/main.js', '/%2e%2e/%2e%2e/package.json'])
    assert.equal(await statusOf(path), 404);
} finally {
  server.kill();
}
