import type { Redis } from 'ioredis';
import type { Channel } from './pubsub.js';

export function redisChannel(redis: Redis): Channel {
  // Unlike keys, channels are shared by all of a server's databases.
  const name = `atelier:${redis.options.db ?? 0}`;
  return {
    async send(text) {
      await redis.publish(name, text);
    },

    async receive(onText, connection) {
      const subscriber = redis.duplicate({ retryStrategy: null });
      subscriber.on('error', () => undefined).on('end', () => connection.abort());
      subscriber.on('message', (_channel, text) => onText(text));
      connection.signal.addEventListener('abort', () => subscriber.disconnect());
      await subscriber.connect();
      await subscriber.subscribe(name);
    },
  };
}
