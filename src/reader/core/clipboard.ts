import { explain } from './hub';
import { toast } from './toast';

/** Safari lets a click write only at once, so a text that is still on its way is written as a promise. */
async function write(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string' || typeof ClipboardItem === 'undefined')
    return navigator.clipboard.writeText(await text);
  const type = 'text/plain';
  return navigator.clipboard.write([
    new ClipboardItem({ [type]: text.then((got) => new Blob([got], { type })) }),
  ]);
}

/** Browsers offer the clipboard only over HTTPS and on localhost. */
export function copy(text: string | Promise<string>, what: string): void {
  const refused = (): string => 'The browser did not allow copying. Select the text and copy it.';
  write(text).then(
    () => toast(`${what} copied`),
    () => Promise.resolve(text).then(refused, explain).then(toast),
  );
}
