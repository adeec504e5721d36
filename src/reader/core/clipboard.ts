import { toast } from './toast';

/** Browsers offer the clipboard only over HTTPS and on localhost. */
export function copy(text: string, what: string): void {
  const refused = (): void => toast('The browser did not allow copying. Select the text and copy it.');
  if (!isSecureContext) return refused();
  navigator.clipboard.writeText(text).then(() => toast(`${what} copied`), refused);
}
