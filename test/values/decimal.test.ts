import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, divide, multiply, round, subtract, sum } from '../../engine/values/decimal.ts';

// The reference holds a decimal as whole BigInt units, and leaves the nearest double to the number parser.
const toNumber = (units, places) => Number(`${units}e-${places}`);
const ten = (places) => 10n ** BigInt(places);
const decimal = fc
  .tuple(fc.bigInt(-9_999_999n, 9_999_999n), fc.integer({ min: 0, max: 6 }))
  .map(([units, places]) => ({
    units,
    places,
    millionths: units * ten(6 - places),
    number: toNumber(units, places),
  }));
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 2000 });

function exactlyRounded(numerator, denominator, rounding) {
  const size = numerator < 0n ? -numerator : numerator;
  const whole = rounding === 'round' ? (2n * size + denominator) / (2n * denominator) : size / denominator;
  return numerator < 0n ? -whole : whole;
}

describe('arithmetic', () => {
  test('the sums that doubles get wrong come out as on paper', () => {
    expect([add(0.1, 0.2), subtract(1, 0.9), multiply(1.1, 1.1), divide(0.3, 0.1)]).toEqual([
      0.3, 0.1, 1.21, 3,
    ]);
  });

  test('adding, subtracting and multiplying agree with exact arithmetic', () => {
    holds(decimal, decimal, (a, b) => {
      expect(add(a.number, b.number) + 0).toBe(toNumber(a.millionths + b.millionths, 6));
      expect(subtract(a.number, b.number) + 0).toBe(toNumber(a.millionths - b.millionths, 6));
      expect(multiply(a.number, b.number) + 0).toBe(toNumber(a.units * b.units, a.places + b.places));
    });
  });

  test('dividing a product by one factor gives back the other', () => {
    holds(decimal, decimal, (a, b) => {
      fc.pre(b.units !== 0n);
      expect(divide(toNumber(a.units * b.units, a.places + b.places), b.number) + 0).toBe(a.number);
    });
  });

  test('a list sums to its exact total', () => {
    holds(fc.array(decimal, { maxLength: 40 }), (list) => {
      const exact = list.reduce((total, { millionths }) => total + millionths, 0n);
      expect(sum(list.map(({ number }) => number))).toBe(toNumber(exact, 6));
    });
  });

  test('a million amounts in cents sum exactly', () => {
    // Ten times every amount from 0.00 to 999.99, and those add up to 99,999 × 100,000 / 2 cents.
    const amounts = Array.from({ length: 1_000_000 }, (_, index) => (index % 100_000) / 100);
    expect(sum([...amounts, 0.07])).toBe(499_995_000.07);
  });

  test('errors do not pile up over many thirds', () => {
    expect(sum(Array.from({ length: 30_000 }, () => 1 / 3))).toBe(10_000);
  });
});

describe('rounding', () => {
  test.each([
    [1.005, 2, 'round', 1.01],
    [2.675, 2, 'round', 2.68],
    [-2.5, 0, 'round', -3],
    [-0.004, 2, 'round', 0],
    [1250, -2, 'round', 1300],
    [29 / 50, 2, 'truncate', 0.58],
    [21 / 24, 2, 'truncate', 0.87],
    [-1.999, 2, 'truncate', -1.99],
    [1e21, 2, 'round', 1e21],
  ])('%d at %d places with "%s" is %d', (number, places, rounding, expected) => {
    expect(round(number, places, rounding)).toBe(expected);
  });

  const anyRounding = fc.constantFrom('round', 'truncate');

  test('a decimal rounds as it does in exact arithmetic', () => {
    holds(decimal, fc.nat(5), anyRounding, ({ number, millionths }, places, rounding) => {
      const exact = exactlyRounded(millionths, ten(6 - places), rounding);
      expect(round(number, places, rounding)).toBe(toNumber(exact, places));
    });
  });

  test('an average rounds as the exact fraction does', () => {
    holds(
      fc.nat(5000),
      fc.integer({ min: 1, max: 400 }),
      fc.nat(4),
      anyRounding,
      (a, b, places, rounding) => {
        const exact = exactlyRounded(BigInt(a) * ten(places), BigInt(b), rounding);
        expect(round(divide(a, b), places, rounding)).toBe(toNumber(exact, places));
      },
    );
  });
});
