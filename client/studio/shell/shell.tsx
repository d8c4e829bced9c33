import { useEffect, useRef } from 'react';
import { present } from '../../index.js';
import { atelier } from '../atelier.js';
import { useLive, useValue } from '../data.js';
import { plural, words } from '../format.js';
import { BalanceDocument } from '../operations.generated.js';
import { href, navigate, route } from '../route.js';
import { toggleTheme } from '../theme.js';
import { Action } from '../ui/action.js';
import { Brand, Icon } from '../ui/icon.js';
import { showError } from '../ui/toast.js';
import { AREAS } from './areas.js';
import { useViewer } from './viewer.js';

export function Shell() {
  const viewer = useViewer();
  const [name, section, id] = useValue(route).path;
  const areas = AREAS.filter(({ isFor }) => isFor(viewer));
  const current = areas.find((area) => area.name === name) ?? present(areas[0]);
  const main = useRef<HTMLElement>(null);

  // A keyboard or a screen reader starts each page at its top, as after a real navigation.
  useEffect(() => main.current?.focus(), [current]);

  return (
    <div className="shell">
      <header className="top">
        <Brand />
        <TenantSwitch />
        {viewer.isMember && <Credits />}
        <button className="quiet" aria-label="Switch between light and dark" onClick={toggleTheme}>
          <Icon name="theme" />
        </button>
        <Action className="quiet" aria-label="Sign out" run={signOut}>
          <Icon name="leave" />
        </Action>
      </header>
      <nav className="side" aria-label="Main">
        {areas.map((area) => (
          <a key={area.name} href={href(area.name)} aria-current={area === current && 'page'}>
            <Icon name={area.name} />
            {words(area.name)}
          </a>
        ))}
      </nav>
      <main ref={main} tabIndex={-1}>
        <div key={current.name} className="stack loose">
          {current.name === name ? current.page(section, id) : current.page()}
        </div>
      </main>
    </div>
  );
}

async function signOut(): Promise<void> {
  await atelier.signOut();
  navigate('sign-in');
}

function Credits() {
  const balance = useLive(BalanceDocument).data?.creditBalanceUpdated;
  return (
    balance && (
      <a className="credits" href={href('billing')}>
        {plural(balance.available, 'credit')}
      </a>
    )
  );
}

function TenantSwitch() {
  const { tenant, memberships } = useViewer();
  if (memberships.length < 2) return <span className="tenant">{tenant?.name ?? 'Operator'}</span>;
  const switchTo = (id: string) =>
    atelier.switchTenant(id).then(() => location.reload(), showError);
  return (
    <span className="tenant">
      <select
        aria-label="Workspace"
        value={tenant?.id}
        onChange={({ target }) => void switchTo(target.value)}
      >
        {memberships.map(({ tenant: { id, name } }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}
