import type { Attachment } from '../../../../contracts/attachments';
import { storedAddress } from '../../../../panel/api/whereabouts';

export function linkTo(text: string, url: string): string {
  return `[${text.replace(/[\\[\]*_`<|]/g, '\\$&')}](${storedAddress(url)})`;
}

export function attachmentMarkdown({ name, mediaType, url }: Attachment): string {
  return mediaType.startsWith('image/') ? `!${linkTo(name.replace(/\.\w+$/, ''), url)}` : linkTo(name, url);
}
