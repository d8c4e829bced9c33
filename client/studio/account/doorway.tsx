import type { ReactNode } from 'react';
import { Field } from '../ui/form.js';
import { Brand } from '../ui/icon.js';
import { PageTitle } from '../ui/page.js';

/** The frame of every page that comes before signing in. */
export function Doorway({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: string;
  children: ReactNode;
}) {
  return (
    <main className="doorway">
      <Brand />
      <div className="card stack">
        <PageTitle title={title} lead={lead} />
        {children}
      </div>
    </main>
  );
}

export const EmailField = () => (
  <Field label="Email" name="email" type="email" autoComplete="email" required />
);

export function PasswordField({
  isNew = false,
  hint,
  required = true,
}: {
  isNew?: boolean;
  hint?: string;
  required?: boolean;
}) {
  const autoComplete = isNew ? 'new-password' : 'current-password';
  return (
    <Field label="Password" name="password" type="password" {...{ autoComplete, hint, required }} />
  );
}
