import { ChevronRight, Drag, Folder } from '@strapi/icons';
import type { CSSProperties, HTMLAttributes, ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { Label } from '../../../../panel/components/Label';
import { RowMenu, type MenuEntry } from '../../../../panel/components/RowMenu';
import { STATUS_NAMES } from '../../../../panel/items/StatusLabel';
import { pathTo } from '../../../../panel/paths';
import type { Edge, Row } from './rows';

interface Props extends HTMLAttributes<HTMLDivElement> {
  row: Row;
  isOpen: boolean;
  isActive: boolean;
  isHeld: boolean;
  /** Where what is being dragged would land. */
  edge: Edge | undefined;
  entries: (MenuEntry | false)[];
  toggle: () => void;
}

export function TreeRow({
  row,
  isOpen,
  isActive,
  isHeld,
  edge,
  entries,
  toggle,
  ...events
}: Props): ReactNode {
  const { id, title, slug, status, children } = row.node;
  const holds = children.length > 0;
  const kind = status !== null && status !== 'published' && STATUS_NAMES[status];
  const aside = id !== null ? slug : holds ? 'Section' : 'Empty section';
  return (
    <div
      {...events}
      role="treeitem"
      className="tree-row"
      style={{ '--level': row.level - 1 } as CSSProperties}
      tabIndex={isActive ? 0 : -1}
      aria-label={[title, kind, aside].filter(Boolean).join(', ')}
      aria-level={row.level}
      aria-posinset={row.index + 1}
      aria-setsize={row.siblings.length}
      aria-expanded={holds ? isOpen : undefined}
      aria-selected={isActive}
      data-slug={slug}
      data-dragged={isHeld}
      data-edge={edge}
    >
      <span className="tree-grip" aria-hidden>
        <Drag width={12} height={12} />
      </span>
      <button
        type="button"
        className="tree-toggle"
        tabIndex={-1}
        hidden={!holds}
        aria-label={`${isOpen ? 'Close' : 'Open'} ${title}`}
        onClick={toggle}
      >
        <ChevronRight width={12} height={12} aria-hidden />
      </button>
      {id === null ? (
        <>
          <Folder aria-hidden className="tree-folder" />
          <strong className="hub-clip" dir="auto">
            {title}
          </strong>
        </>
      ) : (
        <Link
          to={pathTo('editor', id)}
          className="hub-link hub-clip"
          dir="auto"
          tabIndex={-1}
          draggable={false}
        >
          {title}
        </Link>
      )}{' '}
      {kind && <Label>{kind}</Label>} <span className="tree-slug hub-clip hub-muted hub-small">{aside}</span>
      <RowMenu label={`Actions for ${title}`} entries={entries} tabIndex={isActive ? 0 : -1} />
    </div>
  );
}
