import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import axe from 'axe-core';
import { useBrowser } from '../support/browser.js';
import { REPOSITORY } from '../support/command.js';

const VIEWS = [
  { width: 375, height: 740, colorScheme: 'dark' },
  { width: 1280, height: 800, colorScheme: 'light' },
];

/** Opens the studio in a browser. Any console error or foreign request fails the test. */
export function useStudio(server) {
  const browser = useBrowser();
  const pages = [];
  afterEach(async () => {
    const used = pages.splice(0);
    const problems = used.flatMap((page) => page.problems);
    await Promise.all(used.map((page) => page.close()));
    expect(problems).toEqual([]);
  });

  /** Signed in as `client`, if one is given. */
  return async function open(path, client = undefined, options = {}) {
    const session = client && [
      { name: 'atelier.session', value: JSON.stringify({ accessToken: client.token }) },
    ];
    const storageState = {
      cookies: [],
      origins: [{ origin: server.url, localStorage: session ?? [] }],
    };
    const page = await browser.newPage({
      storageState,
      locale: 'en-US',
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(30_000);
    pages.push(page);
    await page.goto(new URL(path, `${server.url}/`).href);

    const named = (role, name) => page.getByRole(role, { name, exact: true });
    return Object.assign(page, {
      press: (name) => named('button', name).last().click(),
      follow: (name) => named('link', name).first().click(),
      sees: (text) => page.getByText(text).first().waitFor(),
      async enter(values) {
        for (const [label, value] of Object.entries(values))
          await page.getByLabel(label, { exact: true }).fill(value);
      },
      audit: (name) => audit(page, name),
    });
  };
}

/** On a phone in the dark and a desktop in the light. With `STUDIO_SCREENSHOTS`, it saves both there. */
async function audit(page, name) {
  await page.locator('.skeleton').first().waitFor({ state: 'detached' });
  await page.evaluate(axe.source);
  for (const { colorScheme, ...size } of VIEWS) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    const findings =
      await page.evaluate(`axe.run({ preload: false, resultTypes: ['violations'] }).then(({ violations }) => violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => id + ': ' + nodes[0].html))`);
    const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
    expect({ name, ...size, findings, overflows: overflow > 0 }).toEqual({
      name,
      ...size,
      findings: [],
      overflows: false,
    });
    const folder = process.env.STUDIO_SCREENSHOTS;
    if (folder) await page.screenshot({ path: join(folder, `${name}-${size.width}.png`) });
  }
}

export async function samplePhoto() {
  return {
    name: 'lake.jpg',
    mimeType: 'image/jpeg',
    buffer: await readFile(`${REPOSITORY}dist/studio/studio/sample.jpg`),
  };
}

/** Text that would run, or show as bold, if a page took it for markup. */
export const MARKUP = '<img src=x onerror=alert(1)> & <b>co</b>';
