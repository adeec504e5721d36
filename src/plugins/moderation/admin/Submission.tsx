import { useState, type ReactNode } from 'react';
import { useRows } from '../../../panel/api/queries';
import { Card, Facts } from '../../../panel/components/Card';
import { Chips } from '../../../panel/components/Chips';
import { Choices } from '../../../panel/components/Choices';
import { calendarDay, fileSize, fullTime } from '../../../panel/format';
import { useCollections } from '../../../panel/items/collections';
import { changedLinesOf } from '../../../panel/items/diff-lines';
import { DiffView } from '../../../panel/items/DiffView';
import { Prose } from '../../../panel/items/Prose';
import { VISIBILITY_NAMES } from '../../../panel/items/visibility';
import { useCan } from '../../../panel/permissions';
import { slots } from '../../../panel/slots';
import type { Item } from '../../../contracts/items';
import { LIMITS } from '../../../contracts/limits';
import type { Diff } from '../../../contracts/moderation';

function About({ item }: { item: Item }): ReactNode {
  const collection = useCollections().data?.find(({ id }) => id === item.collectionId);
  const files = useRows('GET /api/items/:id/attachments', {
    params: { id: item.id },
    query: { size: LIMITS.maxPageSize },
  });
  const added = files.data?.rows.filter(({ published }) => !published) ?? [];
  const links = added.map(({ id, url, name, size }) => (
    <p key={id}>
      <a href={url} target="_blank" rel="noreferrer">
        {name}
      </a>{' '}
      <span className="hub-muted hub-small">{fileSize(size)}</span>
    </p>
  ));
  return (
    <Card title="About">
      <Facts
        facts={{
          Collection: collection?.name,
          Readers: collection && VISIBILITY_NAMES[collection.visibility],
          Address: item.slug,
          Version: item.publishedVersion
            ? `${item.version}, to replace ${item.publishedVersion}`
            : `${item.version}, a new page`,
          Description: item.description,
          Tags: item.tags.length > 0 && <Chips label="Tags" values={item.tags} />,
          'Review by': item.reviewBy && calendarDay(item.reviewBy),
          'Goes live': item.publishAt && fullTime(item.publishAt),
          'New files': links.length > 0 && links,
          Reason: item.reason,
        }}
      />
    </Card>
  );
}

export function Submission({ item, diff }: { item: Item; diff: Diff }): ReactNode {
  const can = useCan();
  const [view, setView] = useState(diff.target === null ? 'rendered' : 'changes');
  return (
    <div className="hub-with-aside">
      <div className="hub-sheet">
        <Choices
          label="View"
          options={{ changes: 'Changes', rendered: 'Rendered' }}
          value={view}
          onChange={setView}
        />
        {view === 'changes' ? (
          <DiffView diff={diff} />
        ) : (
          <div className="hub-paper">
            <Prose html={item.html} language={item.language} />
          </div>
        )}
      </div>
      <div className="hub-stack">
        <About item={item} />
        {slots.reviewCards.map(
          ({ label, capability, Component }) =>
            can(capability) && <Component key={label} item={item} changedLines={changedLinesOf(diff)} />,
        )}
      </div>
    </div>
  );
}
