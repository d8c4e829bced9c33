import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from './eventually.js';

/** The token in the newest mail to an address, from the folder that a server with no SMTP writes. */
export function mailedToken(server, to, page) {
  const folder = join(server.dataDir, 'mail');
  return eventually(() => {
    for (const name of readdirSync(folder).sort().reverse()) {
      const mail = readFileSync(join(folder, name), 'utf8');
      if (mail.startsWith(`To: ${to}\n`) && mail.includes(`/${page}?`)) return tokenIn(mail);
    }
    throw new Error(`No ${page} mail has come.`);
  });
}

export const tokenIn = (text) => /token=([\w-]+)/.exec(text)[1];
