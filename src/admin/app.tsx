/** How Strapi's panel looks when this project is the app. */
import { PRODUCT } from '../panel/format';
import { FORGOT_PASSWORD_PAGE } from '../panel/paths';
import logo from './logo.svg';
import { theme } from './theme';

const en = {
  'Auth.form.welcome.title': `Sign in to ${PRODUCT}`,
  'Auth.form.welcome.subtitle': 'Write, review and manage pages.',
  'Auth.form.button.login': 'Sign in',
  'Auth.form.email.label': 'E-mail',
  'Auth.form.email.placeholder': 'you@example.com',
  'Auth.link.forgot-password': 'Forgot your password?',
};

/** Kept from Strapi's router, the link goes to the server, which sends it on to the reader. */
function leaveToServer(event: MouseEvent): void {
  if (event.target instanceof Element && event.target.closest(`a[href$="${FORGOT_PASSWORD_PAGE}"]`))
    event.stopPropagation();
}

function bootstrap(): void {
  addEventListener('click', leaveToServer, { capture: true });
  // Strapi would greet each author with news of a media library that they have no use for.
  for (const project of [undefined, false])
    localStorage.setItem(`STRAPI_MEDIA_LIBRARY_BANNER_DISMISSED_FOR_false:${project}`, 'true');
}

export default {
  bootstrap,
  config: {
    auth: { logo },
    menu: { logo },
    // Strapi would ask GitHub for them from each member's browser.
    notifications: { releases: false },
    tutorials: false,
    theme,
    translations: { en },
  },
};
