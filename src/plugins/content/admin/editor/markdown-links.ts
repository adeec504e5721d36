import type { Attachment } from '../../../../contracts/attachments';

export function linkTo(text: string, url: string): string {
  return `[${text.replace(/[\\[\]*_`<|]/g, '\\$&')}](${url})`;
}

export function attachmentMarkdown({ name, mediaType, url }: Attachment): string {
  return mediaType.startsWith('image/') ? `!${linkTo(name.replace(/\.\w+$/, ''), url)}` : linkTo(name, url);
}
