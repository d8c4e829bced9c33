import type { Role } from '../../operations.generated.js';
import { atelier } from '../atelier.js';
import { useList } from '../data.js';
import { day, words } from '../format.js';
import {
  ApiKeysDocument,
  CreateApiKeyDocument,
  RevokeApiKeyDocument,
} from '../operations.generated.js';
import { FormButton, RevealButton } from '../ui/dialog.js';
import { Field, Select } from '../ui/form.js';
import { Section } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { Badge, Table } from '../ui/table.js';
import { TEAM_ROLES } from './members.js';

export function ApiKeys() {
  const list = useList(ApiKeysDocument, {}, (data) => data.apiKeys);
  const create = async (text: (name: string) => string) =>
    (
      await atelier.mutate(CreateApiKeyDocument, {
        input: { name: text('name'), role: text('role') as Role },
      })
    ).secret;

  const actions = (
    <RevealButton
      opener="New API key"
      className="primary"
      submit="Create key"
      run={create}
      reveals={{ label: 'Your key', hint: 'Copy it now. It is not shown again.' }}
    >
      <Field label="Name" name="name" required />
      <Select label="Role" name="role" choices={TEAM_ROLES} />
    </RevealButton>
  );
  return (
    <Section title="API keys" actions={actions}>
      <Listed
        list={list}
        empty={<Empty title="No keys yet">A key lets your own backend call the API.</Empty>}
      >
        {(keys) => (
          <Table
            items={keys}
            columns={{
              Name: ({ name }) => name,
              Key: ({ prefix }) => <code>{prefix}…</code>,
              Role: ({ role }) => words(role),
              Created: ({ createdAt }) => day(createdAt),
              Actions: ({ id, name, revokedAt }) =>
                revokedAt ? (
                  <Badge status="REVOKED" />
                ) : (
                  <FormButton
                    opener="Revoke"
                    className="danger"
                    submit="Revoke key"
                    run={() => atelier.mutate(RevokeApiKeyDocument, { input: { id } })}
                  >
                    <p>Whatever uses “{name}” stops working at once.</p>
                  </FormButton>
                ),
            }}
          />
        )}
      </Listed>
    </Section>
  );
}
