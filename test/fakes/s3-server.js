// s3rver in a process of its own. It prints its port, and ends with its parent.
import S3rver from '@20minutes/s3rver';

const server = new S3rver({
  address: '127.0.0.1',
  port: Number(process.argv[3]),
  directory: process.argv[2],
  silent: true,
  configureBuckets: [{ name: 'atelier' }],
});

// s3rver drops the slash of "/bucket/" before it checks a signature, so no listing ever passes.
// Those alone go unchecked.
server.middleware.unshift((ctx, next) => {
  if (ctx.query['list-type']) {
    ctx.app = Object.create(ctx.app, { allowMismatchedSignatures: { value: true } });
  }
  return next();
});

console.log((await server.run()).port);
process.stdin.on('end', () => process.exit()).resume();
