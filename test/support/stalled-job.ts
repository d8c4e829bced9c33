import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, renameSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from './eventually.js';
import { styleNamed, uploadPhoto } from './images.js';

/** Where the disk storage keeps the file behind a download URL. */
export function pathOfFile(server, url) {
  return join(server.dataDir, new URL(url).pathname);
}

/**
 * A style job that a worker has claimed and cannot finish until `release` is called. Its photo is
 * swapped for a named pipe, so the worker's read waits for us.
 */
export async function startStalledJob(client) {
  const [image, style] = await Promise.all([uploadPhoto(client), styleNamed(client)]);
  const path = pathOfFile(client.server, image.url);
  renameSync(path, `${path}.real`);
  execFileSync('mkfifo', [path]);
  const pipe = openSync(path, 'r+');

  const input = { imageId: image.id, styleId: style.id };
  const { id } = (await client.succeed('imageStyleApply', input, 'job { id }')).job;
  await eventually(async () => {
    const { job } = await client.query(`{ job(id: "${id}") { status } }`);
    expect(job.status).toBe('PROCESSING');
  });
  return {
    id,
    release() {
      renameSync(`${path}.real`, path);
      writeSync(pipe, readFileSync(path));
      closeSync(pipe);
    },
  };
}
