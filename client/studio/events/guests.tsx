import { atelier } from '../atelier.js';
import { useList } from '../data.js';
import { words } from '../format.js';
import {
  EventGuestsDocument,
  InviteGuestDocument,
  RemoveGuestDocument,
  type OccasionFragment,
} from '../operations.generated.js';
import { useViewer } from '../shell/viewer.js';
import { Action } from '../ui/action.js';
import { RevealButton } from '../ui/dialog.js';
import { Field } from '../ui/form.js';
import { Section } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { Badge, Table } from '../ui/table.js';

export const INVITATION_LINK = {
  label: 'Invitation link',
  hint: 'It was also sent by mail, and works once.',
};

export function Guests({ event }: { event: OccasionFragment }) {
  const { isAdmin } = useViewer();
  const list = useList(EventGuestsDocument, { slug: event.slug }, (data) => data.event?.members);
  const invite = async (email: string) =>
    (await atelier.mutate(InviteGuestDocument, { input: { eventId: event.id, email } })).url;

  const actions = isAdmin && (
    <RevealButton
      opener="Invite a guest"
      className="primary"
      submit="Send invitation"
      reveals={INVITATION_LINK}
      run={(text) => invite(text('email'))}
    >
      <Field label="Email" name="email" type="email" required />
    </RevealButton>
  );
  return (
    <Section title="Guests" actions={actions}>
      <Listed list={list} empty={<Empty title="Nobody is invited yet" />}>
        {(guests) => (
          <Table
            items={guests}
            columns={{
              Email: ({ email }) => email,
              Role: ({ role }) => words(role),
              Status: ({ status }) => <Badge status={status} />,
              Actions: ({ id }) =>
                isAdmin && (
                  <Action run={() => atelier.mutate(RemoveGuestDocument, { input: { id } })}>
                    Remove
                  </Action>
                ),
            }}
          />
        )}
      </Listed>
    </Section>
  );
}
