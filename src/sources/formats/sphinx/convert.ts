import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceFile } from '../../files/source';
import type { Converted } from '../../format';
import { readPage as readMarkdown } from '../../markdown-pages';
import { parentOf, under } from '../../paths';
import type { SiteFiles } from '../../site-files';
import type { Project } from './project';
import { readPage } from './read-page';
import { isPlainMarkdown } from './survey';

const MOST_NAMED = 8;

function some(names: Set<string>): string {
  return [...names].slice(0, MOST_NAMED).join(', ') + (names.size > MOST_NAMED ? ' and more' : '');
}

export function convertPage(path: string, project: Project, files: SiteFiles, scratch: string): Converted {
  if (isPlainMarkdown(path, project, files.quietly())) return { page: readMarkdown(files, path) };
  const made = new Map<string, SourceFile>();
  const keep = (base64: string, extension: string): string => {
    const bytes = Buffer.from(base64, 'base64');
    const name = `output-${createHash('sha256').update(path).update(bytes).digest('hex').slice(0, 12)}.${extension}`;
    const file = { path: under(parentOf(path), name), location: join(scratch, name), size: bytes.length };
    writeFileSync(file.location, bytes);
    made.set(name, file);
    return name;
  };
  const { page, parsed } = readPage(path, project, files, keep);
  for (const warning of page.warnings) files.warn(path, warning);
  if (page.unbuilt.size > 0)
    files.warn(
      path,
      `Only a build can make the content of ${some(page.unbuilt)}, so placeholders stand for it.`,
    );
  if (page.unresolved.size > 0 && !project.settings.refersElsewhere)
    files.warn(path, `It refers to ${some(page.unresolved)}, which the site does not have.`);
  return { page: parsed, made: [...made.values()], isWhole: true };
}
