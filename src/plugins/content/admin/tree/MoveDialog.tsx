import { useState, type ReactNode } from 'react';
import type { OutlineNode, ReadersChange } from '../../../../contracts/arranging';
import { LIMITS } from '../../../../contracts/limits';
import { useAnswer } from '../../../../panel/api/queries';
import { CheckField, SelectField, TextField } from '../../../../panel/components/fields';
import { NoteDialog } from '../../../../panel/components/FormDialog';
import { Notice } from '../../../../panel/components/Notice';
import { counted } from '../../../../panel/format';
import { useCollections } from '../../../../panel/items/collections';
import { countPages, isWithin, rowsOf, type Row } from './rows';
import { sendMove } from './send-move';

interface Props {
  collectionId: string;
  /** A page by its id, or a section by its slug. */
  subject: Pick<OutlineNode, 'id' | 'slug' | 'title'>;
  onMoved?: () => Promise<unknown>;
  onClose: () => void;
}

function useWholeTree(idOrSlug: string): Row[] {
  const { data = [] } = useAnswer('GET /api/collections/:idOrSlug/outline', { params: { idOrSlug } });
  return rowsOf(data, () => true);
}

function trailOf({ node, parent }: Row): string {
  return parent ? `${trailOf(parent)} › ${node.title}` : node.title;
}

function newReaders({ anyone, gained }: ReadersChange): string {
  if (anyone) return 'Anyone, signed in or not,';
  return gained > 0 ? counted(gained, 'more member') : 'Every member, and any who joins later,';
}

export function MoveDialog({ collectionId: from, subject, onMoved, onClose }: Props): ReactNode {
  const [to, setTo] = useState(from);
  const [chosen, setChosen] = useState<string>();
  const [typed, setTyped] = useState<string>();
  const [agreed, setAgreed] = useState(false);
  const collections = useCollections().data ?? [];
  const row = useWholeTree(from).find(({ node }) =>
    subject.id === null ? node.slug === subject.slug : node.id === subject.id,
  );
  const own = row?.node.slug ?? subject.slug;
  const holders = useWholeTree(to).filter(
    (one) => (one.node.id === null || one.node.children.length > 0) && !(to === from && isWithin(one, own)),
  );
  const readers = useAnswer(
    'GET /api/collections/:idOrSlug/compare-readers',
    to === from ? null : { params: { idOrSlug: from }, query: { collection: to } },
  ).data;
  const parent = chosen ?? (to === from ? (row?.parent?.node.slug ?? '') : '');
  const slug = typed ?? own;
  const pages = counted(row ? countPages(row.node) : 1, 'page');

  function choose(collectionId: string): void {
    setTo(collectionId);
    setChosen(undefined);
    setAgreed(false);
  }

  async function submit(note: string): Promise<void> {
    if (!row || (to !== from && !readers))
      throw new Error('The collections are still being read. Try again.');
    if (readers?.widens && !agreed)
      throw new Error('Confirm that more people may read it, or choose another collection.');
    await sendMove(from, row.node, {
      collectionId: to,
      parent,
      slug: slug.trim() || own,
      note: note || undefined,
    });
    await onMoved?.();
  }

  return (
    <NoteDialog
      title={`Move ${subject.title}`}
      action="Move"
      success={`“${subject.title}” was moved.`}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>This moves {pages}, with history, drafts and attachments. Old addresses lead to the new ones.</p>
      <SelectField
        label="Collection"
        options={collections.map(({ id, name }): [string, string] => [id, name])}
        value={to}
        onChange={choose}
      />
      {readers?.widens && (
        <>
          <Notice tone="warning" title="More people will be able to read this.">
            {`${newReaders(readers)} will see what is published of it, and its attachments.`}
          </Notice>
          <CheckField label="They may read it" value={agreed} onChange={setAgreed} />
        </>
      )}
      {readers && readers.lost > 0 && (
        <Notice>{`${counted(readers.lost, 'member')} will no longer be able to read it.`}</Notice>
      )}
      {to !== from && (collections.find(({ id }) => id === from)?.languages.length ?? 1) > 1 && (
        <Notice>Translations that stand elsewhere in the tree stay where they are.</Notice>
      )}
      <SelectField
        label="Inside"
        options={[
          ['', 'The top level'],
          ...holders.map((one): [string, string] => [one.node.slug, trailOf(one)]),
        ]}
        value={parent}
        onChange={setChosen}
      />
      <TextField
        label="Address"
        name="slug"
        hint="The addresses below it follow."
        maxLength={LIMITS.slugLength}
        suggestions={[[parent, own.split('/').at(-1)].filter(Boolean).join('/')]}
        value={slug}
        onChange={setTyped}
      />
    </NoteDialog>
  );
}
