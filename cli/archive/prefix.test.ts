import { expandPrefix, hasOnlyKnownTokens } from './prefix.js';

const ALL = '{Y} {y} {m} {d} {H} {M} {S} {j} {W} {w} {U} {V} {B} {b} {A} {a}';

// The expected values are those of GNU date.
test.each([
  ['2021-01-01T00:00:00', '2021 21 01 01 00 00 00 001 00 5 00 53 January Jan Friday Fri'],
  ['2023-01-01T09:05:07', '2023 23 01 01 09 05 07 001 00 0 01 52 January Jan Sunday Sun'],
  ['2024-12-30T23:59:59', '2024 24 12 30 23 59 59 365 53 1 52 01 December Dec Monday Mon'],
  ['2024-02-29T12:00:00', '2024 24 02 29 12 00 00 060 09 4 08 09 February Feb Thursday Thu'],
  ['2026-12-31T01:02:03', '2026 26 12 31 01 02 03 365 52 4 52 53 December Dec Thursday Thu'],
])('the tokens mean what they do in strftime on %s', (localTime, expected) => {
  expect(expandPrefix(ALL, new Date(localTime), '')).toBe(expected);
});

test('the session id is a token, and other text stays', () => {
  expect(expandPrefix('100%d/{session_id}', new Date(), 'ab12')).toBe('100%d/ab12');
});

test('a misspelt token is noticed', () => {
  expect([ALL, '{session}', '{}'].map(hasOnlyKnownTokens)).toEqual([true, false, false]);
});
