import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { createOutput } from '../../library/index.ts';

const RECORDS = [
  [1, 1],
  [1, 2],
  [2, 2],
].map((keys, id) => ({ id, keys }));
const compare = (a, b) => a.keys.findIndex((key, level) => key !== b.keys[level]) + 1 || -1;
const band = (name) => (record, _, position) => `[${name} r${record.id} p${position}]`;

test('bands close outward and open inward at a break, and are told how far they are from it', () => {
  const output = createOutput({
    compare,
    display: ({ id }) => id,
    headers: ['H', band('H1'), band('H2')],
    footers: [band('F0'), undefined, band('F2')],
  });
  expect(output(RECORDS)).toBe(
    'H[H1 r0 p1][H2 r0 p2]0[F2 r0 p0][H2 r1 p0]1[F2 r1 p1][H1 r2 p0][H2 r2 p1]2[F2 r2 p2][F0 r2 p0]',
  );
});

test('each run has a fresh copy of objWork, with the data from before the source', () => {
  const objWork = { count: 10 };
  const output = createOutput(
    {
      init: (work) => void (work.count *= 2),
      source: (data, work) => data.slice(work.count / 10),
      display: (_, work) => `${++work.count}/${work.rawData.length}`,
    },
    objWork,
  );
  expect([output(RECORDS), output(RECORDS), objWork]).toEqual(['21/3', '21/3', { count: 10 }]);
});

test('no records, null and undefined print nothing', () => {
  const output = createOutput({ headers: ['H'], display: ({ id }) => [null, undefined, 0][id] });
  expect([output([]), output(RECORDS)]).toEqual(['', 'H0']);
});

test.each([undefined, 1.5, -2, '1'])(
  'a compare that gives %j is an error that names the record',
  (result) => {
    expect(() => createOutput({ compare: () => result, display: () => '' })(RECORDS)).toThrow('for record 2');
  },
);

test('a page that imports only createOutput from the built package gets under 3 kB', async () => {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'page' ? id : null),
    load: (id) =>
      id === 'page'
        ? "import { createOutput } from './dist/package/index.js'; globalThis.made = createOutput;"
        : null,
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [entry],
    build: { write: false, rolldownOptions: { input: 'page' } },
  });
  const page = output.find(({ isEntry }) => isEntry);
  expect(page.imports).toEqual([]);
  expect(page.code).toContain('rawData');
  expect(Math.max(page.code.length, gzipSync(page.code).length)).toBeLessThan(3000);
});
