import { useEffect, type ReactNode } from 'react';
import { present } from '../../index.js';
import { words } from '../format.js';
import { href } from '../route.js';

interface Heading {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}

export function PageTitle({ title, lead, children }: Heading) {
  useEffect(() => void (document.title = `${title} · Atelier`), [title]);
  return (
    <div className="spread">
      <div>
        <h1>{title}</h1>
        {lead && <p className="muted">{lead}</p>}
      </div>
      {children && <div className="row">{children}</div>}
    </div>
  );
}

export function Section({ title, actions, children }: Heading & { actions?: ReactNode }) {
  return (
    <section className="card stack" aria-label={title}>
      <div className="spread">
        <h2>{title}</h2>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

interface TabsProps {
  /** The path that a tab's name is added to. */
  base: string[];
  current?: string;
  /** By name. Those that are false are left out. */
  tabs: Record<string, ReactNode>;
}

export function Tabs({ base, current = '', tabs }: TabsProps) {
  const names = Object.keys(tabs).filter((name) => Boolean(tabs[name]));
  const shown = names.includes(current) ? current : present(names[0]);
  return (
    <>
      {names.length > 1 && (
        <nav className="tabs" aria-label="Sections">
          {names.map((name) => (
            <a key={name} href={href(...base, name)} aria-current={name === shown && 'page'}>
              {words(name)}
            </a>
          ))}
        </nav>
      )}
      <div key={shown} className="stack loose">
        {tabs[shown]}
      </div>
    </>
  );
}

interface SwitchProps<Value> {
  label: string;
  value: Value;
  choices: readonly (readonly [Value, string])[];
  onChange: (value: Value) => void;
}

export function Switch<Value>({ label, value, choices, onChange }: SwitchProps<Value>) {
  return (
    <div className="switch" role="group" aria-label={label}>
      {choices.map(([choice, text]) => (
        <button key={text} aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </div>
  );
}
