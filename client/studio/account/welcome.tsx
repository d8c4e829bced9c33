import { createClient } from '../../index.js';
import { atelier, gatewayUrl } from '../atelier.js';
import { RequestPasswordResetDocument, ViewerDocument } from '../operations.generated.js';
import { href } from '../route.js';
import { Field, Form } from '../ui/form.js';
import { Doorway, EmailField, PasswordField } from './doorway.js';

export function Welcome({ mode = 'register' }: { mode?: string }) {
  if (mode === 'register') return <Register />;
  if (mode === 'operator') return <OperatorSignIn />;
  return mode === 'forgot' ? <ForgotPassword /> : <SignIn />;
}

function Register() {
  return (
    <Doorway title="Open your studio" lead="Style your first photo in a minute. No card needed.">
      <Form
        submit="Create workspace"
        run={(text) =>
          atelier.register({ name: text('name'), email: text('email'), password: text('password') })
        }
      >
        <Field label="Workspace name" name="name" autoComplete="organization" required />
        <EmailField />
        <PasswordField isNew />
      </Form>
      <p className="muted">
        Already have an account? <a href={href('sign-in')}>Sign in</a>
      </p>
    </Doorway>
  );
}

function SignIn() {
  return (
    <Doorway title="Welcome back">
      <Form
        submit="Sign in"
        run={(text) => atelier.signIn({ email: text('email'), password: text('password') })}
      >
        <EmailField />
        <PasswordField />
      </Form>
      <p className="row">
        <a href={href('register')}>New workspace</a>
        <a href={href('forgot')}>Forgot password</a>
        <a href={href('operator')}>Operator</a>
      </p>
    </Doorway>
  );
}

async function enterAsOperator(key: string): Promise<void> {
  await createClient({ url: gatewayUrl, apiKey: key }).query(ViewerDocument);
  await atelier.useSession({ accessToken: key });
}

function OperatorSignIn() {
  return (
    <Doorway title="Operator" lead="See every tenant's jobs, and the workers that run them.">
      <Form submit="Sign in" run={(text) => enterAsOperator(text('key').trim())}>
        <Field
          label="Operator key"
          name="key"
          type="password"
          hint="Run “atelier operator-key” to print it."
          required
        />
      </Form>
      <a href={href('sign-in')}>Back</a>
    </Doorway>
  );
}

function ForgotPassword() {
  return (
    <Doorway title="Reset your password">
      <Form
        submit="Send a link"
        done="If that address has an account, a link is on its way."
        run={(text) =>
          atelier.mutate(RequestPasswordResetDocument, { input: { email: text('email') } })
        }
      >
        <EmailField />
      </Form>
      <a href={href('sign-in')}>Back</a>
    </Doorway>
  );
}
