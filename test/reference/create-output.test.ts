import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runScript } from '../../engine/script/run.ts';
import { createOutput } from '../../library/index.ts';
import { shared } from './shared.ts';

const CASES = JSON.parse(readFileSync(shared('create-output-cases.json'), 'utf8'));

// It also runs in the sandbox, from its source text.
function definitionOf({ headers, footers }) {
  const bands = (letter, kinds) =>
    kinds.reduce((list, kind, level) => {
      const made = (record, work, position) => `[${letter}${level} r${record.id} p${position} n${work.n}]`;
      if (kind !== 'hole') list[level] = kind === 'text' ? `[${letter}${level}]` : made;
      return Object.assign(list, { length: level + 1 });
    }, []);
  return {
    init: (work) => void (work.n = 0),
    compare: (a, b) => a.keys.findIndex((key, level) => key !== b.keys[level]) + 1 || -1,
    display: (record, work) => `(r${record.id} n${++work.n})`,
    headers: bands('H', headers),
    footers: bands('F', footers),
  };
}

test('every case gives its output through the export', () => {
  expect(CASES.map((each) => createOutput(definitionOf(each))(each.records))).toEqual(
    CASES.map(({ expected }) => expected),
  );
});

test('every case gives its output in the sandbox', async () => {
  for (const { headers, footers, records, expected } of CASES) {
    const code = `const reportDefinition = (${String(definitionOf)})(${JSON.stringify({ headers, footers })});`;
    expect(await runScript({ code, records: JSON.stringify(records), parameters: '{}' })).toEqual({
      logs: [],
      output: expected,
    });
  }
});
