import fc from 'fast-check';
import { parseDecimal, percentOf, toDecimal } from './money.js';

test('any amount survives the trip through major units', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e11, max: 1e11 }),
      fc.constantFrom('USD', 'JPY', 'KWD', 'USDC'),
      (amount, currency) => {
        expect(parseDecimal(toDecimal({ amount, currency }), currency)).toBe(amount);
      },
    ),
    { seed: 6 },
  );
});

test('what is finer than a minor unit is no amount, and tax rounds half up', () => {
  expect([
    parseDecimal('19.99', 'USD'),
    parseDecimal('1.005', 'USD'),
    parseDecimal('100.0', 'JPY'),
    parseDecimal('1e3', 'USD'),
  ]).toEqual([1999, undefined, 100, undefined]);
  expect([percentOf(1050, 19), percentOf(1000, 7.7), percentOf(4, 10)]).toEqual([200, 77, 0]);
});
