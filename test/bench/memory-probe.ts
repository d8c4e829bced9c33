// Preloaded into each server: says what it holds once its garbage is gone.
process.on('message', () => {
  const peak = process.resourceUsage().maxRSS * 1024;
  globalThis.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  process.send({ rss, peak, live: heapUsed + external });
});
