import { Button } from '@strapi/design-system';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import type { OutlineNode } from '../../../../contracts/arranging';
import type { MenuEntry } from '../../../../panel/components/RowMenu';
import { pathTo } from '../../../../panel/paths';
import { placeAt, placeTowards, rowsOf, type Direction, type Place, type Row } from './rows';
import { TreeRow } from './TreeRow';
import { useDrag, type Drag } from './use-drag';
import { useMoves } from './use-moves';

const ROWS_AT_ONCE = 200;
/** A tree this small starts out open. */
const FEW_ROWS = 40;
const STEPS: { direction: Direction; key: string; label: string }[] = [
  { direction: 'up', key: 'ArrowUp', label: 'Move up' },
  { direction: 'down', key: 'ArrowDown', label: 'Move down' },
  { direction: 'in', key: 'ArrowRight', label: 'Put into the one above' },
  { direction: 'out', key: 'ArrowLeft', label: 'Take out a level' },
];

interface Props {
  collectionId: string;
  nodes: OutlineNode[];
  /** What else can be done with a node. `reveal` opens it. */
  entriesFor: (node: OutlineNode, reveal: () => void) => (MenuEntry | false)[];
}

export function Tree({ collectionId, nodes: stored, entriesFor }: Props): ReactNode {
  const navigate = useNavigate();
  const moves = useMoves(collectionId, stored);
  const [startsOpen] = useState(() => rowsOf(stored, () => true).length <= FEW_ROWS);
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  /** A new object each time, so that a row which was moved in the document gets the focus back. */
  const [wanted, setWanted] = useState<{ slug: string; focuses: boolean }>();
  const element = useRef<HTMLDivElement>(null);

  const isOpen = ({ slug }: OutlineNode): boolean => opened.get(slug) ?? startsOpen;
  const setOpen = (slug: string, open: boolean): void => setOpened((now) => new Map(now).set(slug, open));
  const rows = rowsOf(moves.nodes, isOpen);
  const rowAt = (slug: string | undefined): Row | undefined => rows.find(({ node }) => node.slug === slug);
  const active = rowAt(wanted?.slug) ?? rows[0];
  const shown = rows.slice(0, Math.max(limit, active ? rows.indexOf(active) + 1 : 0));
  const goTo = (row: Row | undefined): void => row && setWanted({ slug: row.node.slug, focuses: true });
  useEffect(() => {
    if (wanted?.focuses) element.current?.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }, [wanted]);

  function move(row: Row | undefined, place: Place | null): void {
    if (!row || !place) return;
    setOpen(place.parent, true);
    moves.move(row, place);
    goTo(row);
  }

  function landing({ slug, over }: Drag): Place | null {
    const [row, target] = [rowAt(slug), rowAt(over?.slug)];
    return row && target && over ? placeAt(row, target, over.edge, isOpen(target.node)) : null;
  }
  const { drag, press } = useDrag((dropped) => move(rowAt(dropped.slug), landing(dropped)));
  const over = drag && landing(drag) ? drag.over : undefined;

  function onKey(event: KeyboardEvent, row: Row, index: number): void {
    if (event.target !== event.currentTarget || event.altKey || event.ctrlKey || event.metaKey) return;
    const { node } = row;
    const [holds, open] = [node.children.length > 0, isOpen(node)];
    const step = event.shiftKey && STEPS.find(({ key }) => key === event.key);
    const walks: Partial<Record<string, () => unknown>> = {
      ArrowUp: () => goTo(rows[index - 1]),
      ArrowDown: () => goTo(rows[index + 1]),
      ArrowRight: () => holds && (open ? goTo(rows[index + 1]) : setOpen(node.slug, true)),
      ArrowLeft: () => (holds && open ? setOpen(node.slug, false) : goTo(row.parent)),
      Home: () => goTo(rows[0]),
      End: () => goTo(shown.at(-1)),
      Enter: () => (node.id === null ? setOpen(node.slug, !open) : navigate(pathTo('editor', node.id))),
    };
    const act = step ? (): void => move(row, placeTowards(row, step.direction)) : walks[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  }

  function stepsFor(row: Row): (MenuEntry | false)[] {
    return STEPS.map(({ direction, label }) => {
      const place = placeTowards(row, direction);
      return place !== null && { label, onSelect: () => move(row, place) };
    });
  }

  return (
    <>
      <p id="tree-help" className="hub-muted hub-small">
        Drag a row between two others, or onto one to put it inside. By keyboard, the arrow keys walk the
        tree, and with Shift they move the row.
      </p>
      <div
        ref={element}
        role="tree"
        aria-label="Pages and sections"
        aria-describedby="tree-help"
        className="hub-sheet tree"
        data-dragging={drag !== undefined}
        data-saving={moves.isSaving}
      >
        {shown.map((row, index) => {
          const { slug } = row.node;
          return (
            <TreeRow
              key={slug}
              row={row}
              isOpen={isOpen(row.node)}
              isActive={row === active}
              isHeld={drag?.slug === slug}
              edge={over?.slug === slug ? over.edge : undefined}
              entries={[...stepsFor(row), ...entriesFor(row.node, () => setOpen(slug, true))]}
              toggle={() => setOpen(slug, !isOpen(row.node))}
              onFocus={() => row !== active && setWanted({ slug, focuses: false })}
              onKeyDown={(event) => onKey(event, row, index)}
              onPointerDown={(event) => press(event, slug)}
            />
          );
        })}
      </div>
      {rows.length > shown.length && (
        <Button variant="tertiary" onClick={() => setLimit(shown.length + ROWS_AT_ONCE)}>
          {`Show more (${(rows.length - shown.length).toLocaleString('en')} left)`}
        </Button>
      )}
      <div className={moves.said ? 'hub-bulk hub-row' : 'hub-unseen'}>
        <span role="status" className="hub-grow">
          {moves.said}
        </span>
        {moves.undo && (
          <Button variant="tertiary" onClick={moves.undo}>
            Undo
          </Button>
        )}
      </div>
    </>
  );
}
