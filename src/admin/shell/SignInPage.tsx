import { useAuth } from '@strapi/admin/strapi-admin';
import { Button } from '@strapi/design-system';
import { useEffect, useState, type FormEvent, type ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router-dom';
import { READER_PATH } from '../../contracts/addresses';
import { TextField, useFields } from '../components/fields';
import { Notice } from '../components/Notice';
import { Loading } from '../components/states';
import { PRODUCT } from '../format';
import logo from '../logo.svg';
import { adoptToken } from '../strapi';
import { pageAfterSignIn, tokenFromReader } from './session';
import { ThemeVariables } from './ThemeVariables';

function SignInForm(): ReactNode {
  const login = useAuth('SignInForm', (auth) => auth.login);
  const { values, bind } = useFields({ email: '', password: '' });
  const [refusal, setRefusal] = useState<string>();

  async function signIn(event: FormEvent): Promise<void> {
    event.preventDefault();
    setRefusal(undefined);
    const result = await login({ ...values, email: values.email.trim(), rememberMe: true });
    if ('error' in result) setRefusal(result.error.message ?? 'The hub did not accept that.');
  }

  return (
    <form className="hub-card hub-stack" onSubmit={(event) => void signIn(event)}>
      <img src={logo} alt="" width={44} height={44} />
      <div>
        <h1 className="hub-title">Sign in to {PRODUCT}</h1>
        <p className="hub-muted">Write, review and manage pages.</p>
      </div>
      {refusal && <Notice tone="danger">{refusal}</Notice>}
      <TextField label="E-mail" type="email" autoComplete="username" required autoFocus {...bind('email')} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        required
        {...bind('password')}
      />

      <Button type="submit" size="L" fullWidth>
        Sign in
      </Button>
      <p className="hub-muted hub-small">
        Only here to read? <a href={READER_PATH}>Open the reader</a>. If you have lost your password, an admin
        can set a new one.
      </p>
    </form>
  );
}

/** Strapi imports this name. */
export function AuthPage(): ReactNode {
  const token = useAuth('AuthPage', (auth) => auth.token);
  const { search } = useLocation();
  const [asking, setAsking] = useState(false);

  useEffect(() => {
    if (token) return;
    document.title = `Sign in · ${PRODUCT}`;
    void tokenFromReader()
      .catch(() => null)
      .then((resumed) => (resumed ? adoptToken(resumed) : setAsking(true)));
  }, [token]);

  if (token) return <Navigate to={pageAfterSignIn(search)} replace />;
  return (
    <main className="hub hub-sign-in">
      <ThemeVariables />
      {asking ? <SignInForm /> : <Loading />}
    </main>
  );
}
