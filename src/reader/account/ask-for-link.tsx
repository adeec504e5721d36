import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hub } from '../core/hub';
import { href } from '../core/router';
import { useLoad } from '../core/use-load';
import { Field, Form } from '../ui/form';
import { Failure, Loading } from '../ui/states';
import { AccountPage } from './account-page';

const TITLE = 'Reset your password';

export function AskForLink(): VNode {
  const options = useLoad((signal) => hub.call('GET /api/password/reset', { signal }), []);
  const [askedFor, setAskedFor] = useState<string>();
  const back = (
    <p class="way-on">
      <a href={href('/sign-in')}>Back to sign-in</a>
    </p>
  );

  async function ask(email: string): Promise<void> {
    await hub.call('POST /api/password/reset', { body: { email } });
    setAskedFor(email);
  }

  if (options.error !== undefined) return <Failure error={options.error} retry={options.reload} />;
  if (!options.data) return <Loading />;
  if (!options.data.byMail) {
    const lead =
      'This hub sends no mail. Ask an administrator, who can give you a link to choose a new password.';
    return (
      <AccountPage title={TITLE} lead={lead}>
        {back}
      </AccountPage>
    );
  }
  if (askedFor !== undefined) {
    const lead = `If ${askedFor} has an account here, a link is on its way. It works once, within an hour. If none comes, look in your spam folder or ask an administrator.`;
    return (
      <AccountPage title="Check your mail" lead={lead}>
        {back}
      </AccountPage>
    );
  }
  return (
    <AccountPage title={TITLE} lead="You will be mailed a link to choose a new one.">
      <Form submit="Send the link" onSubmit={(field) => ask(field('email').trim())}>
        <Field label="E-mail">
          <input name="email" type="email" autocomplete="username" required />
        </Field>
      </Form>
      {back}
    </AccountPage>
  );
}
