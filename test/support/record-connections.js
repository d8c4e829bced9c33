// Preloaded into a server: writes down each address that it reaches for, and lets only loopback through.
import dgram from 'node:dgram';
import dns from 'node:dns';
import { appendFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';

function record(host, port) {
  appendFileSync(process.env.CONNECTIONS_FILE, `${host} ${port}\n`);
  if (host !== '127.0.0.1') throw new Error(`${host} is not loopback.`);
}

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const { host, port, path } = typeof first === 'object' ? first : { port: first, host: second };
  record(host ?? path, port);
  return connect.apply(this, args);
};
dgram.Socket.prototype.send = () => record('udp', 0);
for (const resolver of [dns, dns.promises]) {
  const { lookup } = resolver;
  resolver.lookup = (host, ...rest) => {
    if (!net.isIP(host)) record(host, 'lookup');
    return lookup(host, ...rest);
  };
}
syncBuiltinESMExports();
