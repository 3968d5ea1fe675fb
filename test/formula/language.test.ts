import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileFormula } from '../../engine/formula/compile.ts';
import { FUNCTIONS } from '../../engine/formula/functions/index.ts';
import { InputError } from '../../engine/values/problem.ts';
import { PLAYERS, valueOf, valuesOf } from '../support/formulas.ts';
import { csv, errorOf, settingFor } from '../support/tables.ts';

const compiled = (formula) => compileFormula(formula, settingFor(PLAYERS));
const nested = (wrap, depth, inside = '1') => (depth === 0 ? inside : wrap(nested(wrap, depth - 1, inside)));

describe('operators', () => {
  test.each([
    ['=1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['10 - 4 - 3', 3],
    ['2 ^ 3 ^ 2', 64],
    ['-2 ^ 2', 4],
    ['2 ^ -2', 0.25],
    ['1.1 ^ 2', 1.21],
    ['50% * .5e2', 25],
    ['0.1 + 0.2', 0.3],
    ['1 / 3 * 3 = 1', true],
    ['1 + 2 & 3 = "33"', true],
    ['"3" + true', 4],
    ['"say ""hi"""', 'say "hi"'],
    ['“curly” & 1234.5', 'curly1234.5'],
    ['"" & 1 / 3', '0.333333333333333'],
    ['round(2.345; 2)', 2.35],
    ['"ada" = "ADA"', true],
    ['"Round 2" < "Round 10"', true],
    ['[ caroms ] >= 120', true],
    ['[Date] + 18', '2026-04-01'],
    ['[Date] - "2026-01-01"', 72],
    ['"2026-04-01" - [Date]', 18],
    ['[Date] > "2026-03-13"', true],
    ['[Start] = [Date]', true],
    ['[Start] + TIME(5, 0, 0)', '2026-03-15T00:45:10'],
    ['[Start] - [Date]', 71_110],
    ['[Time] - "4:29"', 3600],
    ['"0:31" + [Time]', 3900],
    ['[Time] * 2 / [Time]', 2],
  ])('%s is %j', (formula, expected) => expect(valueOf(formula)).toBe(expected));

  test('empty is not zero, and a status passes through arithmetic', () => {
    expect(valuesOf('[Caroms] + 1')).toEqual([121, 91, 151, null, 41]);
    expect(valuesOf('[Time] + 1')).toEqual([3870, 'DNF', 3491, null, 4201]);
  });

  test('an empty cell or a status is neither above nor below a result', () => {
    expect(valuesOf('[Time] < "1:05:00"')).toEqual([true, false, true, false, false]);
    expect(valuesOf('[Time] >= "1:05:00"')).toEqual([false, false, false, false, true]);
    expect(valuesOf('[Time] = "dnf"')).toEqual([false, true, false, false, false]);
  });

  test.each(['1 / 0', '0 / 0', '10 ^ 400', 'MOD(1, 0)', 'SUM(1e308, 1e308)', 'SUMIF([Class], "A", 1e308)'])(
    '%s has no answer, and gives a dash',
    (formula) => expect(valueOf(formula)).toBe('–'),
  );

  test.each(['1 + "abc"', '"abc" + 1', '1 - "abc"', '[Date] - "abc"', '[Date] + 1e7'])(
    '%s fails',
    (formula) => {
      expect(valueOf(formula)).toBe('#ERROR');
    },
  );

  test("a field's name may hold a closing bracket, doubled", () => {
    expect(valueOf('[Mass [kg]]] * 2', csv('Mass [kg],Name\n4,Ada'))).toBe(8);
  });

  test("numbers are written with a point in any locale, and join text with the locale's mark", () => {
    expect(valueOf('1.5 & " km"', PLAYERS, { locale: 'de-DE' })).toBe('1,5 km');
  });
});

describe('mistakes', () => {
  test.each([
    [' ', 'The formula is empty.', 1],
    ['1 +', 'ends where a value should follow', 4],
    ['1 + * 2', 'A value is missing before "*"', 5],
    ['1 2', 'An operator such as + or & is missing before "2"', 3],
    ['2 * (1 + 2', 'This ( is never closed', 5],
    ['1 + 2)', 'This ) has no ( before it', 6],
    ['SUM(1 2)', 'A comma, an operator or ) is missing', 7],
    ['1 & "abc', 'no closing quote', 5],
    ['[Caroms', 'no closing ]', 1],
    ["'abc'", 'Put text in double quotes', 1],
    ['1 # 2', '"#" has no meaning', 3],
    ['1 + 🎱', '"🎱" has no meaning', 5],
    ['1e999', 'too large', 1],
    ['1 + [Carom]', 'There is no field "Carom". Did you mean "Caroms"?', 5],
    ['Caroms', 'Did you mean [Caroms]?', 1],
    ['AVERGE([Caroms])', 'There is no function AVERGE. Did you mean "AVERAGE"?', 1],
    ['today', 'brackets must follow', 1],
    ['ROUND()', 'ROUND is written as ROUND(number, [places])', 1],
    ['ROUND(1, 2, 3)', 'ROUND is written as', 1],
    ['[Date] + [Date]', 'cannot add a date to a date', 8],
    ['[Date] * 2', 'needs a number, not a date', 8],
    ['[Date] > 2026-01-31', 'needs a date, not a number', 8],
    ['COUNTIFS([Class], "A", [Caroms])', 'needs a criterion', 1],
    ['DATEDIF([Date], [Date], "W")', '"Y", "M" or "D"', 1],
    ['TEXT(1, [Class])', 'Write the format in quotes', 1],
    ['PARAMETER([Class])', 'name in quotes', 1],
    ['PARAMETER("Club")', 'There is no picker "Club"', 1],
  ])('%j is refused with "%s" at character %d', (formula, reason, character) => {
    const { message } = errorOf(() => compiled(formula));
    expect(message).toContain(reason);
    expect(message).toContain(`(at character ${character})`);
  });

  test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty', 'globalThis.process'])(
    'the name %s reaches nothing of JavaScript',
    (name) => {
      expect(() => compiled(`[${name}]`)).toThrow('There is no field');
      expect(() => compiled(`${name}(1, 2)`)).toThrow('There is no function');
      expect(() => compiled(name)).toThrow('is unknown');
      expect(valueOf(`[${name}] + 1`, csv(`${name},Name\n41,Ada`))).toBe(42);
    },
  );

  test('any call gives printable values or a plain message', () => {
    const operand = fc.constantFrom(
      ...PLAYERS.fields.map(({ name }) => `[${name}]`),
      ...'0 -1 0.5 1e308 -1e308 TRUE "" "abc" "D" "0.0" "m:ss" 1/0'.split(' '),
    );
    const calls = fc.tuple(fc.constantFrom(...FUNCTIONS.keys()), fc.array(operand, { maxLength: 4 }));
    const law = fc.property(calls, ([name, args]) => {
      let values;
      try {
        values = valuesOf(`${name}(${args.join(', ')}) & ""`);
      } catch (error) {
        return error instanceof InputError;
      }
      return !/NaN|Infinity|∞|undefined/i.test(values.join());
    });
    expect(fc.check(law, { numRuns: 5000 }).counterexample).toBeNull();
  });
});

describe('limits', () => {
  test('a formula that is too long or too deep is refused', () => {
    expect(() => compiled('1'.repeat(5001))).toThrow('5000 characters at most');
    expect(() => compiled(nested((inner) => `(${inner})`, 100))).toThrow('64 deep at most');
    expect(() => compiled(`${'-'.repeat(4000)}1`)).toThrow('64 deep at most');
  });

  test('a long chain of operators is worked out, and an endless one is refused', () => {
    expect(valueOf(`1${'+1'.repeat(400)}`)).toBe(401);
    expect(() => compiled(`1${'+1'.repeat(2499)}`)).toThrow('500 operators at most');
  });

  test.each([
    'REPT("ab", 1e9)',
    'REPT("a", 30000) & REPT("a", 30000)',
    'SUBSTITUTE(REPT("a", 30000), "a", REPT("b", 30000))',
  ])('%s fails instead of filling the memory', (formula) => expect(valueOf(formula)).toBe('#ERROR'));

  test.each([
    'IFERROR(x, 0)',
    'IFBLANK(x, 0)',
    'SWITCH(x, 3, 3, 2, 2, 1)',
    'CHOOSE(x + 1, 5, 1)',
    'LEN(RIGHT("ab", x))',
  ])('%s works x out once, so nesting it does not multiply the work', (pattern) => {
    let reads = 0;
    const values = Object.defineProperty([], 0, { get: () => Math.sign(++reads) });
    const table = { fields: [{ name: 'One', type: 'number', values }], rowNumbers: [1] };
    const formula = compileFormula(
      nested((inner) => pattern.replace('x', inner), 8, '[One]'),
      settingFor(table),
    );
    reads = 0;
    expect(formula.evaluate({ row: 0, band: { rows: [0], number: 1 } })).toBe(1);
    expect(reads).toBe(1);
  });
});
