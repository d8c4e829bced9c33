import { createReadStream } from 'node:fs';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { packagePath } from '../../platform/package-root.js';

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Atelier GraphiQL</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="graphiql/app.css" />
  </head>
  <body style="margin: 0">
    <div id="root" style="height: 100dvh"></div>
    <script type="module" src="graphiql/app.js"></script>
  </body>
</html>`;

const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data:",
  "frame-ancestors 'none'",
].join('; ');

export function sendGraphiql(reply: FastifyReply): FastifyReply {
  return reply
    .type('text/html; charset=utf-8')
    .header('content-security-policy', POLICY)
    .send(PAGE);
}

/** GraphiQL is bundled into the package, so it loads nothing from another host. */
export function mountGraphiql(server: FastifyInstance): void {
  server.get('/graphiql', (_request, reply) => sendGraphiql(reply));
  for (const [file, type] of Object.entries({ 'app.js': 'javascript', 'app.css': 'css' })) {
    server.get(`/graphiql/${file}`, (_request, reply) =>
      reply
        .type(`text/${type}; charset=utf-8`)
        .send(createReadStream(packagePath('dist/graphiql', file))),
    );
  }
}
