import { useRef, useState } from 'react';
import type { OutlineNode } from '../../../../contracts/arranging';
import { useNotify } from '../../../../panel/api/actions';
import { messageOf } from '../../../../panel/api/client';
import { useRefresh } from '../../../../panel/api/queries';
import { placeNear, rowsOf, withMoved, type Place, type Row } from './rows';
import { sendMove } from './send-move';

export interface Moves {
  nodes: OutlineNode[];
  isSaving: boolean;
  /** The latest move, in words. */
  said: string;
  move: (row: Row, place: Place) => void;
  undo: (() => void) | undefined;
}

function inWords({ node, parent, index, siblings }: Row): string {
  const where = parent ? `in “${parent.node.title}”` : 'at the top level';
  return `“${node.title}” is now ${index + 1} of ${siblings.length} ${where}.`;
}

/** Shows each move at once and sends them in turn, so that keys can be pressed faster than the hub answers. */
export function useMoves(collectionId: string, stored: OutlineNode[]): Moves {
  const [ahead, setAhead] = useState<OutlineNode[]>();
  const [latest, setLatest] = useState<{ said: string; slug: string; from?: Place }>();
  const queue = useRef({ sent: Promise.resolve(), length: 0, failed: false });
  const notify = useNotify();
  const refresh = useRefresh();
  const nodes = ahead ?? stored;
  const find = (tree: OutlineNode[], slug: string): Row | undefined =>
    rowsOf(tree, () => true).find(({ node }) => node.slug === slug);

  async function send(node: OutlineNode, { parent, before }: Place): Promise<void> {
    const state = queue.current;
    try {
      // Later moves were made on a tree that a refusal has just proved wrong.
      if (!state.failed)
        await sendMove(collectionId, node, { parent, before: before && (before.id ?? before.slug) });
    } catch (error) {
      state.failed = true;
      setLatest(undefined);
      notify(`“${node.title}” was not moved. ${messageOf(error)}`, 'danger');
    }
    if (state.length === 1) await refresh();
    state.length -= 1;
    if (state.length > 0) return;
    state.failed = false;
    setAhead(undefined);
  }

  function move(row: Row, place: Place, canUndo = true): void {
    const next = withMoved(nodes, row.node, place);
    const moved = find(next, row.node.slug);
    if (!moved) return;
    setAhead(next);
    setLatest({ said: inWords(moved), slug: row.node.slug, from: canUndo ? placeNear(row, 1) : undefined });
    queue.current.length += 1;
    queue.current.sent = queue.current.sent.then(() => send(row.node, place));
  }

  const { said = '', slug, from } = latest ?? {};
  const last = slug === undefined ? undefined : find(nodes, slug);
  const undo = last && from && ((): void => move(last, from, false));
  return { nodes, isSaving: ahead !== undefined, said: last ? said : '', move, undo };
}
