import { ManualClock } from '../../test/support/platform.js';
import { Secrets } from '../secrets.js';
import { signFileUrl, verifyFileUrl } from './file-urls.js';

test('a link works for its own file, for its lifetime and at most a quarter more', () => {
  const clock = new ManualClock();
  const signer = { environment: {}, publicUrl: 'http://host', secrets: new Secrets('a'), clock };
  const { searchParams } = new URL(signFileUrl(signer, 'images/a.jpg'));

  expect(() => verifyFileUrl(signer, 'images/b.jpg', searchParams)).toThrow(/signature/);
  clock.advance({ seconds: 3600 });
  expect(verifyFileUrl(signer, 'images/a.jpg', searchParams)).toBeLessThanOrEqual(900);
  clock.advance({ seconds: 900 });
  expect(() => verifyFileUrl(signer, 'images/a.jpg', searchParams)).toThrow(/expired/);
});
