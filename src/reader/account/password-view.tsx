import type { VNode } from 'preact';
import { place } from '../core/router';
import { useStore } from '../core/store';
import { AskForLink } from './ask-for-link';
import { ChoosePassword } from './choose-password';

/** With a link's code it sets a password, and without one it asks for a link. */
export function PasswordView(): VNode {
  const code = new URLSearchParams(useStore(place).hash).get('code');
  return code ? <ChoosePassword key={code} code={code} /> : <AskForLink />;
}
