import type { Role } from '../../operations.generated.js';
import { atelier } from '../atelier.js';
import { useList } from '../data.js';
import { INVITATION_LINK } from '../events/guests.js';
import { day, words } from '../format.js';
import {
  ChangeRoleDocument,
  InvitationsDocument,
  InviteMemberDocument,
  MembersDocument,
  RemoveMemberDocument,
  RevokeInvitationDocument,
} from '../operations.generated.js';
import { useViewer } from '../shell/viewer.js';
import { Action } from '../ui/action.js';
import { FormButton, RevealButton } from '../ui/dialog.js';
import { choicesOf, Field, Select } from '../ui/form.js';
import { Section } from '../ui/page.js';
import { Listed } from '../ui/states.js';
import { Table } from '../ui/table.js';

export const TEAM_ROLES = choicesOf(['MEMBER', 'ADMIN', 'OWNER']);

export function Members() {
  const { isAdmin } = useViewer();
  const list = useList(MembersDocument, {}, (data) => data.members);
  const invite = async (text: (name: string) => string) =>
    (
      await atelier.mutate(InviteMemberDocument, {
        input: { email: text('email'), role: text('role') as Role },
      })
    ).url;

  const actions = isAdmin && (
    <RevealButton
      opener="Invite a member"
      className="primary"
      submit="Send invitation"
      reveals={INVITATION_LINK}
      run={invite}
    >
      <Field label="Email" name="email" type="email" required />
      <Select label="Role" name="role" choices={TEAM_ROLES} />
    </RevealButton>
  );
  return (
    <>
      <Section title="Members" actions={actions}>
        <Listed list={list} empty={null}>
          {(members) => (
            <Table
              items={members}
              columns={{
                Email: ({ user }) => user?.email,
                Role: ({ role }) => words(role),
                Joined: ({ createdAt }) => day(createdAt),
                Actions: ({ user, role }) =>
                  isAdmin && user && <MemberActions user={user} role={role} />,
              }}
            />
          )}
        </Listed>
      </Section>
      {isAdmin && <Invitations />}
    </>
  );
}

function MemberActions({
  user: { id: userId, email },
  role,
}: {
  user: { id: string; email: string };
  role: Role;
}) {
  return (
    <div className="row">
      <FormButton
        opener="Change role"
        submit="Save role"
        run={(text) =>
          atelier.mutate(ChangeRoleDocument, { input: { userId, role: text('role') as Role } })
        }
      >
        <Select label="Role" name="role" hint={email} choices={TEAM_ROLES} defaultValue={role} />
      </FormButton>
      <FormButton
        opener="Remove"
        className="danger"
        submit="Remove member"
        run={() => atelier.mutate(RemoveMemberDocument, { input: { userId } })}
      >
        <p>{email} loses access at once, and their API keys stop working.</p>
      </FormButton>
    </div>
  );
}

function Invitations() {
  const list = useList(InvitationsDocument, {}, (data) => data.invitations);
  return (
    <Listed list={list} empty={null}>
      {(invitations) => (
        <Section title="Open invitations">
          <Table
            items={invitations}
            columns={{
              Email: ({ email }) => email,
              Role: ({ role }) => words(role),
              Expires: ({ expiresAt }) => day(expiresAt),
              Actions: ({ id }) => (
                <Action run={() => atelier.mutate(RevokeInvitationDocument, { input: { id } })}>
                  Withdraw
                </Action>
              ),
            }}
          />
        </Section>
      )}
    </Listed>
  );
}
