import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { launch } from '../support/command.js';
import { temporaryFolder } from '../support/database.js';

const PROGRAM = fileURLToPath(new URL('s3-server.js', import.meta.url));

/** An S3-compatible server on loopback, with one bucket. Its objects outlast `stop`. */
export function useS3() {
  let running, folder;
  let port = 0;
  const s3 = {
    env: undefined,
    async start() {
      // Its continuation tokens are encrypted with DES.
      running = launch(process.execPath, ['--openssl-legacy-provider', PROGRAM, folder, `${port}`]);
      await Promise.race([once(running.child.stdout, 'data'), running.ended]);
      port = Number(running.stdout);
      if (!port) throw new Error(`s3rver did not start:\n${running.output}`);
      s3.env = {
        S3_BUCKET: 'atelier',
        S3_ENDPOINT_URL: `http://127.0.0.1:${port}`,
        S3_ACCESS_KEY_ID: 'S3RVER',
        S3_SECRET_ACCESS_KEY: 'S3RVER',
      };
    },
    async stop() {
      running.child.kill();
      await running.ended;
    },
  };
  beforeAll(() => {
    folder = temporaryFolder('s3-');
    return s3.start();
  });
  afterAll(s3.stop);
  return s3;
}
