import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useMe } from '../core/hub';
import { site } from '../core/opening';
import { BASE, href, isOwnView, navigate, place } from '../core/router';
import { signIn } from '../core/sign-in';
import { Field, Form } from '../ui/form';
import { Logo } from '../ui/logo';
import { useTitle } from '../ui/view';

/** The form also stands in for a view that needs it. `next` can only lead into the reader. */
function destination(): string {
  const { segments, query } = place.value;
  if (segments[0] !== 'sign-in') return location.href;
  const next = query.get('next') ?? BASE;
  return URL.canParse(next, location.origin) && isOwnView(new URL(next, location.origin)) ? next : BASE;
}

export function SignIn(): VNode {
  const me = useMe();
  const email = useRef<HTMLInputElement>(null);
  useTitle('Sign in');
  useLayoutEffect(() => {
    if (me) navigate(destination(), { replace: true });
    else email.current?.focus();
  }, []);
  return (
    <div class="sign-in">
      <Logo size={48} />
      <h1>Sign in</h1>
      <p class="lead">to read your team’s pages in {site.value.name}, ask questions and write.</p>
      <Form
        submit="Sign in"
        onSubmit={(field) => signIn(field('email').trim(), field('password'), destination())}
      >
        <Field label="E-mail">
          <input ref={email} name="email" type="email" autocomplete="username" required />
        </Field>
        <Field label="Password">
          <input name="password" type="password" autocomplete="current-password" required />
        </Field>
      </Form>
      <p class="way-on">
        <a href={href('/password')}>Forgot your password?</a>
      </p>
      <small>No account? Ask an administrator to invite you.</small>
    </div>
  );
}
