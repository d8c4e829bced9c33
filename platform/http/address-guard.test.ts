import { isAllowedAddress } from './address-guard.js';

test.each([
  '127.0.0.1',
  '0.0.0.0',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.169.254',
  '100.64.0.1',
  '224.0.0.1',
  '::',
  '::1',
  'fe80::1',
  'fd00::1',
  '::ffff:10.0.0.1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
  'not an address',
])('%s is refused', (address) => expect(isAllowedAddress(address, [])).toBe(false));

test.each(['8.8.8.8', '172.32.0.1', '2606:4700::1111'])('%s is public', (address) =>
  expect(isAllowedAddress(address, [])).toBe(true),
);

test('the operator allows addresses and blocks, and nothing beside them', () => {
  const allowed = ['10.1.0.0/16', '::1'];
  const verdicts = ['10.1.2.3', '::ffff:10.1.2.3', '::1', '10.2.0.1', '127.0.0.1'].map((address) =>
    isAllowedAddress(address, allowed),
  );
  expect(verdicts).toEqual([true, true, true, false, false]);
});
