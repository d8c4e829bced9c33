import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * An HTTP server on loopback for one test file. `handle` gets the request, with its `body` read
 * and its `path` and `query` parsed. It answers by itself, or returns a value to send as JSON.
 */
export function useHttpServer(handle) {
  const fake = { url: '', requests: [], server: createServer(serve) };

  async function serve(incoming, response) {
    const { pathname: path, searchParams: query } = new URL(incoming.url, fake.url);
    const { method, headers } = incoming;
    const body = await buffer(incoming).catch(() => Buffer.alloc(0));
    const request = { method, path, query, headers, body, json: () => JSON.parse(body.toString()) };
    fake.requests.push(request);
    const answer = await handle(request, response);
    if (answer === undefined || answer === response) return;
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(answer));
  }

  beforeAll(async () => {
    await once(fake.server.listen(0, '127.0.0.1'), 'listening');
    fake.url = `http://127.0.0.1:${fake.server.address().port}`;
  });
  afterAll(() => {
    fake.server.closeAllConnections();
    fake.server.close();
  });
  return fake;
}

/** Sets the status of a JSON answer. */
export function withStatus(response, status, body, headers = {}) {
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  return body;
}

/** The fields of a multipart request. */
export function formOf({ body, headers }) {
  return new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
}
