import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  .find(existsSync);

/** A test that needs a browser. Without Chromium it is skipped, and says so; in CI it then fails. */
export function browserTest(name, run) {
  if (executablePath || process.env.CI) return test(name, run);
  process.stderr.write(`Skipped, as there is no Chromium on PATH: ${name}\n`);
  return test.skip(name, run);
}

/** `newPage` gives a page with no cookies, whose `problems` are its console errors and foreign requests. */
export function useBrowser() {
  let launched;
  afterAll(async () => (await launched)?.close());

  return {
    async newPage(options = {}) {
      if (!executablePath) throw new Error('There is no Chromium on PATH.');
      launched ??= chromium.launch({
        executablePath,
        // No name resolves, so neither a page nor Chromium itself can reach another host.
        args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'],
      });
      const page = await (await launched).newPage(options);
      page.setDefaultTimeout(60_000);
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on('request', (request) => {
        const { protocol, hostname, href } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== '127.0.0.1') problems.push(href);
      });
      return Object.assign(page, { problems });
    },
  };
}
