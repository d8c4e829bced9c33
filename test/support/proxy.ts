import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A TCP relay in front of a server, which can lose connections and answers. */
export async function startProxy(targetUrl) {
  const sockets = new Set();
  const server = createServer((client) => {
    const upstream = connect(Number(new URL(proxy.target).port), '127.0.0.1');
    let losesAnswer = false;
    for (const [socket, other] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => sockets.delete(socket) && other.end());
    }
    client.on('data', (chunk) => {
      proxy.sent += chunk;
      if (proxy.losesAnswerTo && chunk.includes(proxy.losesAnswerTo)) {
        losesAnswer = true;
        proxy.losesAnswerTo = undefined;
      }
      upstream.write(chunk);
    });
    upstream.on('data', (chunk) => (losesAnswer ? client.destroy() : client.write(chunk)));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');

  const proxy = {
    url: `http://127.0.0.1:${server.address().port}`,
    target: targetUrl,
    /** All that clients have sent. */
    sent: '',
    /** The next request with this text reaches the server, and its answer does not come back. */
    losesAnswerTo: undefined,
    drop: () => sockets.forEach((socket) => socket.destroy()),
    close() {
      server.close();
      proxy.drop();
    },
  };
  return proxy;
}
