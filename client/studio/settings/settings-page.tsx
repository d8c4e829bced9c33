import { useViewer } from '../shell/viewer.js';
import { PageTitle, Tabs } from '../ui/page.js';
import { ApiKeys } from './api-keys.js';
import { Members } from './members.js';
import { Webhooks } from './webhooks.js';

export function SettingsPage({ section }: { section?: string }) {
  const { isAdmin } = useViewer();
  return (
    <>
      <PageTitle title="Settings" lead="Your team, and the ways in for your own code.">
        <a className="button" href="graphiql">
          Open GraphiQL
        </a>
      </PageTitle>
      <Tabs
        base={['settings']}
        current={section}
        tabs={{
          members: <Members />,
          'api-keys': isAdmin && <ApiKeys />,
          webhooks: isAdmin && <Webhooks />,
        }}
      />
    </>
  );
}
