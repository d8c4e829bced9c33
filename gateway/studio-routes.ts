import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { extname } from 'node:path';
import type { FastifyInstance } from 'fastify';
import type { Platform } from '../platform/context.js';
import { packagePath } from '../platform/package-root.js';

const MEDIA_TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.jpg': 'image/jpeg',
};

/** Code comes from this origin alone. Files may come from the public URL and the operator's storage. */
async function contentSecurityPolicy({ publicUrl, storage }: Platform): Promise<string> {
  const urls = [publicUrl, await storage.downloadUrl('images/any.jpg')];
  const files = [...new Set(urls.map((url) => new URL(url).origin))].join(' ');
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    `img-src 'self' blob: ${files}`,
    `media-src 'self' ${files}`,
    `connect-src 'self' ${files}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
}

/** Serves the built studio. Its routes are in the URL's fragment, so there is one page. */
export async function mountStudio(server: FastifyInstance, platform: Platform): Promise<void> {
  const policy = await contentSecurityPolicy(platform);
  const read = (...path: string[]) => createReadStream(packagePath('dist/studio', ...path));

  server.get('/', (_request, reply) =>
    reply
      .type('text/html; charset=utf-8')
      .header('content-security-policy', policy)
      .header('referrer-policy', 'no-referrer')
      .header('cache-control', 'no-cache')
      .send(read('index.html')),
  );
  for (const name of await readdir(packagePath('dist/studio/studio'))) {
    const isNamedByContent = name.includes('-');
    server.get(`/studio/${name}`, (_request, reply) =>
      reply
        .type(MEDIA_TYPES[extname(name)] ?? 'application/octet-stream')
        .header(
          'cache-control',
          isNamedByContent ? 'public, max-age=31536000, immutable' : 'no-cache',
        )
        .send(read('studio', name)),
    );
  }
}
