import { atelier } from '../atelier.js';
import { ConfirmEmailDocument, SetPasswordDocument } from '../operations.generated.js';
import { navigate } from '../route.js';
import { Form } from '../ui/form.js';
import { Doorway, PasswordField } from './doorway.js';

export function AcceptInvitation({ token }: { token: string }) {
  async function accept(password: string): Promise<void> {
    await atelier.acceptInvitation({ token, password: password || undefined });
    navigate();
  }
  return (
    <Doorway title="You are invited">
      <Form submit="Accept invitation" run={(text) => accept(text('password'))}>
        <PasswordField isNew hint="Choose one or, if you have an account, enter yours." />
      </Form>
    </Doorway>
  );
}

export function ResetPassword({ token }: { token: string }) {
  async function reset(password: string): Promise<void> {
    await atelier.mutate(SetPasswordDocument, { input: { token, password } });
    await atelier.useSession(null);
    navigate('sign-in');
  }
  return (
    <Doorway title="Choose a new password">
      <Form
        submit="Save password"
        done="Your password is changed."
        run={(text) => reset(text('password'))}
      >
        <PasswordField isNew />
      </Form>
    </Doorway>
  );
}

/** It takes a click, so that a mail scanner which opens the link does not use it up. */
export function VerifyEmail({ token }: { token: string }) {
  async function confirm(): Promise<void> {
    await atelier.mutate(ConfirmEmailDocument, { input: { token } });
    navigate('sign-in');
  }
  return (
    <Doorway title="Confirm your address">
      <Form submit="Confirm" done="Your address is confirmed." run={confirm} />
    </Doorway>
  );
}
