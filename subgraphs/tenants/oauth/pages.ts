import { createHash } from 'node:crypto';

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
  body { margin: 0; min-height: 100dvh; display: grid; place-items: center; background: light-dark(#f6f5f2, #141417); }
  main { box-sizing: border-box; width: min(24rem, 100vw - 2rem); padding: 2rem; border-radius: 1rem; overflow-wrap: anywhere;
    background: light-dark(#fff, #1e1e23); box-shadow: 0 1px 3px #0002, 0 8px 32px #0001; }
  h1 { margin: 0; font-size: 1.5rem; }
  p { margin: .25rem 0 1.25rem; color: light-dark(#5c5b66, #a9a8b3); }
  [role=alert] { padding: .6rem .8rem; border-radius: .5rem; color: light-dark(#9f1239, #fecdd3); background: #e11d4820; }
  form, label { display: grid; gap: 1rem; }
  label { gap: .25rem; font-weight: 500; }
  input, button, a { font: inherit; padding: .6rem .8rem; border-radius: .5rem; border: 1px solid light-dark(#8b8a94, #6b6a75); }
  input { background: none; min-width: 0; }
  button { border: 0; color: #fff; background: #4f46e5; font-weight: 600; cursor: pointer; }
  a { color: inherit; text-align: center; text-decoration: none; }`;

export const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'content-security-policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; img-src data:; base-uri 'none'; frame-ancestors 'none'`,
};

const escape = (text: string) =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function page(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLE}</style>
<main><h1>${title}</h1>${body}</main>
</html>`;
}

export function problemPage(message: string): string {
  return page(
    'Cannot sign in',
    `<p>Go back to the app, and try again.</p><p role="alert">${escape(message)}</p>`,
  );
}

export interface SignInForm {
  /** Where it posts. */
  url: string;
  appName: string;
  mayWrite: boolean;
  outsideProvider?: string;
}

export function signInPage(
  { url, appName, mayWrite, outsideProvider }: SignInForm,
  email = '',
  problem = '',
): string {
  return page(
    'Sign in',
    `
    <p>${escape(appName)} will be able to read ${mayWrite ? 'and change ' : ''}your workspace.</p>
    ${problem && `<p role="alert">${escape(problem)}</p>`}
    <form method="post" action="${escape(url)}">
      <label>E-mail <input name="email" inputmode="email" autocomplete="username" value="${escape(email)}" required autofocus></label>
      <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
      <button>Sign in</button>
      ${outsideProvider ? `<a href="${escape(url)}/outside">Continue with ${escape(outsideProvider)}</a>` : ''}
    </form>`,
  );
}

export function tenantChoicePage(
  { url, appName }: SignInForm,
  proof: string,
  tenants: { id: string; name: string }[],
): string {
  const buttons = tenants.map(
    ({ id, name }) => `<button name="tenantId" value="${id}">${escape(name)}</button>`,
  );
  return page(
    'Choose a workspace',
    `
    <p>${escape(appName)} will see this one.</p>
    <form method="post" action="${escape(url)}"><input type="hidden" name="proof" value="${escape(proof)}">${buttons.join('')}</form>`,
  );
}
