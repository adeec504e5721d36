import { itemUrl } from '../../../../contracts/addresses';
import type { Actor } from '../../../../contracts/roles';
import type { Hit } from '../../../../contracts/search';
import { attachmentOf } from '../attachments/place';
import type { Ranked } from '../fusion';
import type { Ranking } from '../rank';
import type { Selection } from '../selection';
import { findMarks } from './highlight';
import { sectionsOf } from './sections';
import { snippetOf } from './snippet';
import type { Place } from './place';

export function sectionUrl(actor: Actor, { collectionSlug, slug, anchor }: Place): string {
  return itemUrl(actor.tenantSlug, collectionSlug, slug) + (anchor ? `#${encodeURIComponent(anchor)}` : '');
}

/** Each match with the section that suits the query best. One that has changed meanwhile is left out. */
export async function presentHits(
  selection: Selection,
  ranking: Pick<Ranking, 'plan' | 'meaning'>,
  matches: Ranked[],
): Promise<[Ranked, Hit][]> {
  const sections = await sectionsOf(selection, ranking, matches);
  const found = matches.flatMap((match) => {
    const row = sections.get(match.item);
    return row ? [{ match, row, text: row.text, dictionary: row.dictionary }] : [];
  });
  const labels = found.map(({ row }) => ({
    ...row,
    text: [...new Set([row.label, ...row.headings])].join(' › '),
  }));
  const marks = await findMarks(ranking.plan, [...found, ...labels]);

  return found.map(({ match, row, text }, index): [Ranked, Hit] => {
    const [inText = [], inLabel = []] = [marks[index], marks[found.length + index]];
    // A hit shows why it was found, even when only its title or heading says so.
    const lead =
      inText.length === 0 && inLabel.length > 0 ? `${labels[index]?.text ?? ''}${text && ': '}` : '';
    const heading = row.headings.at(-1) ?? null;
    return [
      match,
      {
        id: row.id,
        title: row.title,
        url: sectionUrl(selection.actor, row),
        slug: row.slug,
        sourcePath: row.sourcePath,
        collectionId: match.collectionId,
        collectionName: row.collectionName,
        tags: match.tags,
        status: selection.status,
        version: row.version,
        updatedAt: row.updatedAt,
        heading,
        snippet: snippetOf(lead + text, lead ? inLabel : inText),
        score: match.score,
        similarity: match.semantic?.similarity ?? null,
        ...attachmentOf(row),
      },
    ];
  });
}
