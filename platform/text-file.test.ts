import { decodeTextFile } from './text-file.js';

const TEXT = 'name: Müller 東京\nprice: 5\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no mark', utf16(TEXT)],
  ['UTF-16BE with no mark', utf16(TEXT).swap16()],
])('a file saved as %s gives the same text', (_, bytes) => {
  expect(decodeTextFile(bytes, 'plans.yml')).toBe(TEXT);
});

test('a file in a legacy encoding is refused by name, not garbled', () => {
  expect(() => decodeTextFile(Buffer.from('Müller', 'latin1'), 'plans.yml')).toThrow(
    'plans.yml is not UTF-8 or UTF-16 text',
  );
});
