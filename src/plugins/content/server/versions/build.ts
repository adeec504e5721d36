import { LIMITS } from '../../../../contracts/limits';
import { slugify, type Rendered } from '../../../../markdown';
import { hashContent, pageFields, type PageFields, type VersionContent } from './version';

function titleFrom(heading: string | null): string {
  return (
    heading
      ?.slice(0, LIMITS.titleLength)
      .replace(/\p{Surrogate}$/u, '')
      .trim() || 'Untitled'
  );
}

/** A page with no title takes its first heading, and one with no slug takes its title. */
export function assembleVersion(fields: PageFields, { heading, ...rendered }: Rendered): VersionContent {
  const title = fields.title || titleFrom(heading);
  const page = { ...pageFields(fields), title, slug: fields.slug || slugify(title) };
  return { ...page, ...rendered, contentHash: hashContent(page) };
}
