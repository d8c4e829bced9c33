import { useMemo } from 'react';
import { present } from '../../index.js';
import { AcceptInvitation, ResetPassword, VerifyEmail } from '../account/mailed-links.js';
import { Welcome } from '../account/welcome.js';
import { atelier } from '../atelier.js';
import { useValue } from '../data.js';
import { PublishedDeckPage } from '../library/published-deck-page.js';
import { ViewerDocument } from '../operations.generated.js';
import { route } from '../route.js';
import { Await } from '../ui/states.js';
import { Shell } from './shell.js';
import { ViewerContext } from './viewer.js';

/** The pages that need no session come first: a mailed link must work for anyone. */
export function App() {
  const session = useValue(atelier.session);
  const { path, query } = useValue(route);
  const [area, id = ''] = path;
  const token = query.token ?? '';

  if (area === 'published') return <PublishedDeckPage id={id} />;
  if (area === 'invitation') return <AcceptInvitation token={token} />;
  if (area === 'verify-email') return <VerifyEmail token={token} />;
  if (area === 'reset-password') return <ResetPassword token={token} />;
  if (session === undefined) return null;
  return session ? <SignedIn /> : <Welcome mode={area} />;
}

function SignedIn() {
  const source = useMemo(() => atelier.watch(ViewerDocument), []);
  return (
    <Await query={{ ...useValue(source), refresh: source.refresh }}>
      {({ viewer }) => (
        <ViewerContext value={present(viewer)}>
          <Shell />
        </ViewerContext>
      )}
    </Await>
  );
}
