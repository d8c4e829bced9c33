import { browserTest, useBrowser } from '../support/browser.js';
import { photo } from '../support/images.js';
import { useSharedServer } from '../support/server.js';

const server = useSharedServer();
const browser = useBrowser();

browserTest(
  "GraphiQL's example runs from sign-up to subscription, on local files alone",
  async () => {
    const page = await browser.newPage({ viewport: { width: 1300, height: 850 } });
    await page.goto(`${server.url}/graphiql`);
    async function run(operation, expected) {
      await page.locator('.graphiql-execute-button').click();
      await page.getByRole('menuitem', { name: operation }).click();
      await page.locator('.result-window').getByText(expected).first().waitFor();
    }

    await run('Register', '"accessToken"');
    await run('Look', 'Cinematic');
    const file = { name: 'photo.jpg', mimeType: 'image/jpeg', buffer: await photo() };
    await page.locator('input[type=file]').setInputFiles(file);
    await page.getByText('Uploaded.').waitFor();
    await run('Apply', '"imageStyleApply"');
    await run('Watch', 'COMPLETED');

    expect(await page.locator('.result-window').innerText()).toMatch(/"creditsCharged":\s1/);
    expect(page.problems).toEqual([]);
  },
);
