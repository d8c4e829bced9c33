import { atelier } from '../atelier.js';
import { useList, useQuery, useRefreshEvery } from '../data.js';
import { moment } from '../format.js';
import {
  CreateEndpointDocument,
  DeleteEndpointDocument,
  DeliveriesDocument,
  EndpointsDocument,
  EventTypesDocument,
  ReplayDeliveryDocument,
  UpdateEndpointDocument,
} from '../operations.generated.js';
import { Action } from '../ui/action.js';
import { FormButton, RevealButton } from '../ui/dialog.js';
import { Field, Select } from '../ui/form.js';
import { Section } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { Badge, Table } from '../ui/table.js';

export function Webhooks() {
  const list = useList(EndpointsDocument, {}, (data) => data.webhookEndpoints);
  return (
    <>
      <Section title="Endpoints" actions={<NewEndpoint />}>
        <Listed
          list={list}
          empty={
            <Empty title="No endpoints yet">
              Atelier can tell your backend when a job ends or an invoice is paid.
            </Empty>
          }
        >
          {(endpoints) => (
            <Table
              items={endpoints}
              columns={{
                URL: ({ url }) => url,
                Events: ({ eventTypes }) => eventTypes.join(', ') || 'All',
                Status: ({ isEnabled }) => <Badge status={isEnabled ? 'ACTIVE' : 'PAUSED'} />,
                Actions: ({ id, url, isEnabled }) => (
                  <div className="row">
                    <Action
                      run={() =>
                        atelier.mutate(UpdateEndpointDocument, {
                          input: { id, isEnabled: !isEnabled },
                        })
                      }
                    >
                      {isEnabled ? 'Pause' : 'Enable'}
                    </Action>
                    <FormButton
                      opener="Delete"
                      className="danger"
                      submit="Delete endpoint"
                      run={() => atelier.mutate(DeleteEndpointDocument, { input: { id } })}
                    >
                      <p>Nothing more is sent to {url}.</p>
                    </FormButton>
                  </div>
                ),
              }}
            />
          )}
        </Listed>
      </Section>
      <Deliveries />
    </>
  );
}

function NewEndpoint() {
  const types = useQuery(EventTypesDocument).data?.webhookEventTypes ?? [];
  const create = async (url: string, eventTypes: string[]) =>
    (await atelier.mutate(CreateEndpointDocument, { input: { url, eventTypes } })).secret;
  return (
    <RevealButton
      opener="New endpoint"
      className="primary"
      submit="Add endpoint"
      run={(text, values) => create(text('url'), values.getAll('types') as string[])}
      reveals={{ label: 'Signing secret', hint: 'Copy it now. It is not shown again.' }}
    >
      <Field label="URL" name="url" type="url" required />
      <Select
        label="Events"
        name="types"
        hint="Choose none to get them all."
        multiple
        choices={types.map((type) => [type, type])}
      />
    </RevealButton>
  );
}

function Deliveries() {
  const list = useList(DeliveriesDocument, {}, (data) => data.webhookDeliveries);
  useRefreshEvery(10_000, list.refresh);
  return (
    <Section title="Deliveries">
      <Listed list={list} empty={<Empty title="Nothing has been sent yet" />}>
        {(deliveries) => (
          <Table
            items={deliveries}
            columns={{
              Event: ({ eventType }) => <code>{eventType}</code>,
              Status: ({ status }) => <Badge status={status} />,
              Answer: ({ responseStatus, error }) => responseStatus ?? error,
              Attempts: ({ attempts }) => attempts,
              When: ({ createdAt }) => moment(createdAt),
              Actions: ({ id }) => (
                <Action
                  done="It is being sent again."
                  run={() => atelier.mutate(ReplayDeliveryDocument, { input: { id } })}
                >
                  Replay
                </Action>
              ),
            }}
          />
        )}
      </Listed>
    </Section>
  );
}
