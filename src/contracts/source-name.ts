import type { AttachmentPlace } from './search';

export function placeInFile({ name, page }: AttachmentPlace): string {
  return page === null ? name : `${name}, page ${page}`;
}

/** Where a hit or a citation stands, in one line: the page, the attachment if it is in one, and the section. */
export function sourceName(source: {
  title: string;
  heading?: string | null;
  attachment?: AttachmentPlace;
}): string {
  const { title, heading, attachment } = source;
  const steps = [title, attachment && placeInFile(attachment), heading !== title && heading];
  return steps.filter(Boolean).join(' › ').replace(/\s+/g, ' ');
}
