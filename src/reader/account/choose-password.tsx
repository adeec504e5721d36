import type { VNode } from 'preact';
import { LIMITS } from '../../contracts/limits';
import { explain, hasStatus, hub, useMe } from '../core/hub';
import { href } from '../core/router';
import { signIn, signOut } from '../core/sign-in';
import { toast } from '../core/toast';
import { useLoad } from '../core/use-load';
import { Field, type Fields, Form } from '../ui/form';
import { Failure, Loading } from '../ui/states';
import { AccountPage } from './account-page';

export function ChoosePassword({ code }: { code: string }): VNode {
  const me = useMe();
  const link = useLoad((signal) => hub.call('POST /api/password/link', { body: { code }, signal }), [code]);

  if (hasStatus(link.error, 400)) {
    return (
      <AccountPage
        title="This link no longer works"
        lead="It has been used, has expired, or was not copied whole."
      >
        <p class="way-on">
          <a href={href('/password')}>Get a new link</a>
          <a href={href('/sign-in')}>Sign in</a>
        </p>
      </AccountPage>
    );
  }
  if (link.error !== undefined) return <Failure error={link.error} retry={link.reload} />;
  if (!link.data) return <Loading />;
  const { email, invited } = link.data;

  async function choose(field: Fields): Promise<void> {
    const password = field('password');
    if (password !== field('again')) throw new Error('The two passwords are not the same.');
    await hub.call('POST /api/password', { body: { code, password } });
    try {
      // The browser may hold another member's sign-in to the panel.
      if (me) await signOut();
      await signIn(email, password);
      toast('Your password is set, and you are signed in.');
    } catch (error) {
      throw new Error(`Your password is set, but signing in failed. ${explain(error)}`, { cause: error });
    }
  }

  const input = { type: 'password', autocomplete: 'new-password', required: true } as const;
  return (
    <AccountPage
      title={invited ? 'Welcome' : 'Choose a new password'}
      lead={
        invited ? `Choose a password for ${email}.` : `for ${email}. Your other devices will be signed out.`
      }
    >
      <Form submit="Set the password" onSubmit={choose}>
        {/* Tells a password manager whose it is. */}
        <input hidden readOnly name="email" autocomplete="username" value={email} />
        <Field label="Password" hint={`At least ${LIMITS.passwordMinLength} characters.`}>
          <input name="password" minLength={LIMITS.passwordMinLength} {...input} />
        </Field>
        <Field label="Password again">
          <input name="again" {...input} />
        </Field>
      </Form>
    </AccountPage>
  );
}
