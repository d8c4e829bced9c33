import { chromium } from 'playwright-core';
import { findProgram, testNeeding } from './programs.js';

const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome');

export const browserTest = testNeeding('Chromium', executablePath);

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
