import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../../contracts/limits';
import type { SourceFile } from '../files/source';

export interface DocumentOrder {
  location: string;
  /** Where its pictures are written. It need not exist. */
  folder: string;
}

/** What a Word, PDF or HTML file holds. */
export interface ReadDocument {
  title?: string;
  description?: string;
  markdown: string;
  /** Each `path` is as the Markdown names it. */
  pictures: SourceFile[];
  /** What was lost on the way. */
  warnings: string[];
}

/** Keeps a document's pictures as files, each once. */
export class Pictures {
  private readonly byDigest = new Map<string, SourceFile>();
  private hasOverflowed = false;

  constructor(private readonly folder: string) {}

  get isFull(): boolean {
    return (this.hasOverflowed ||= this.byDigest.size >= LIMITS.documentPictures);
  }

  /** The picture's name, which comes from its bytes: it stays the same while the document around it changes. */
  add(bytes: Buffer, extension: string): string | undefined {
    const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
    if (!this.byDigest.has(digest) && !this.isFull) {
      const name = `picture-${digest}.${extension}`;
      const location = path.join(this.folder, name);
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(location, bytes);
      this.byDigest.set(digest, { path: name, location, size: bytes.length });
    }
    return this.byDigest.get(digest)?.path;
  }

  /** Their part of the document. */
  kept(warnings: Iterable<string>): Pick<ReadDocument, 'pictures' | 'warnings'> {
    const overflow = `Only the first ${LIMITS.documentPictures} pictures were kept.`;
    return {
      pictures: [...this.byDigest.values()],
      warnings: [...new Set(warnings), ...(this.hasOverflowed ? [overflow] : [])],
    };
  }
}

const NO_TITLE =
  /^(?:untitled|unknown|title|none|about:|(?:word )?do[ck]ument\s*\d*$|powerpoint presentation|slide \d|microsoft \w+ - )|\.(?:docx?|pdf|dvi|tex|odt|rtf|indd|qxd|html?|txt|md|xlsx?|pptx?|fm|ps)$|^\w+:(?:\/\/|\\|text\/)/i;

/** The title in a file's properties, unless it is one that a program made up. */
export function statedTitle(value: unknown): string | undefined {
  const title = typeof value === 'string' ? value.replace(/[\s\p{Cc}]+/gu, ' ').trim() : '';
  return /\p{L}/u.test(title) && !NO_TITLE.test(title) ? title : undefined;
}
