import { isDeepStrictEqual } from 'node:util';
import { Pool } from 'undici';
import { timed } from './figures.js';

const CONNECTIONS = 32;

/** Gives the function that keeps a server busy for a time, checks every body, and gives requests a second. */
export function loadOn(rig, { url }, cases) {
  const pool = new Pool(url, { connections: CONNECTIONS });
  rig.defer(() => pool.destroy());

  let turn = 0;

  async function ask() {
    const { headers, body, expected } = cases[turn++ % cases.length];
    const text = await (
      await pool.request({ method: 'POST', path: '/graphql', headers, body })
    ).body.text();
    if (text.trimEnd() === expected || isDeepStrictEqual(JSON.parse(text), JSON.parse(expected)))
      return;
    throw new Error(`${url} gave a wrong answer: ${text.slice(0, 500)}`);
  }

  return async (ms) => {
    const [first, end] = [turn, performance.now() + ms];
    const connection = async () => {
      while (performance.now() < end) await ask();
    };
    const elapsed = await timed(() => Promise.all(Array.from({ length: CONNECTIONS }, connection)));
    return ((turn - first) * 1000) / elapsed;
  };
}
