import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { platformSettings } from '../config.js';
import type { Context } from '../context.js';
import { errorCode } from '../errors.js';
import { newId } from '../ids.js';
import { valueAt } from '../json.js';
import { defineTask, enqueue, onTask } from '../queue/tasks.js';
import { mailSettings } from './settings.js';

export interface Mail {
  to: string;
  subject: string;
  /** Plain text only, so that what users typed can be nothing else. */
  text: string;
}

const PURPOSE = 'queued mail';
const sendMailTask = defineTask<{ id: string; sealed: string }>('mail.send', { maxAttempts: 11 });

/** The mail goes out if the transaction commits. It waits encrypted, since it holds an address and a token. */
export function sendMail(ctx: Context, mail: Mail): Promise<void> {
  return enqueue(ctx, sendMailTask, {
    id: newId(),
    sealed: ctx.secrets.seal(PURPOSE, JSON.stringify(mail)),
  });
}

export const mailDelivery = onTask(sendMailTask, async (ctx, { id, sealed }) => {
  const { to, subject, text } = JSON.parse(ctx.secrets.unseal(PURPOSE, sealed)) as Mail;
  const { SMTP_URL: url, ATELIER_MAIL_FROM: from } = mailSettings(ctx);
  const message = {
    from,
    to: { name: '', address: to },
    subject: subject.replace(/\s+/g, ' '),
    text,
  };
  const { createTransport } = await import('nodemailer');

  if (url) {
    await createTransport({ url, connectionTimeout: 10_000, socketTimeout: 30_000 })
      .sendMail(message)
      .catch((error: unknown) => {
        // The server's own words quote the address, and would be logged.
        throw new Error(
          `The mail server did not take a mail: ${errorCode(error)} ${Number(valueAt(error, ['responseCode'])) || ''}`,
        );
      });
    return;
  }
  // Unencoded, so that a link can be copied out of the file.
  const folder = join(platformSettings(ctx).ATELIER_DATA_DIR, 'mail');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(
    join(folder, `${id}.txt`),
    `To: ${to}\nSubject: ${message.subject}\n\n${text}\n`,
    { mode: 0o600 },
  );
});
