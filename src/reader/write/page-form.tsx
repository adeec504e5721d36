import type { VNode } from 'preact';
import type { Collection } from '../../contracts/collections';
import type { Item } from '../../contracts/items';
import { LIMITS } from '../../contracts/limits';
import { hub } from '../core/hub';
import { href, navigate } from '../core/router';
import { toast } from '../core/toast';
import { useAction } from '../core/use-action';
import { Button, LinkButton } from '../ui/button';
import { Field } from '../ui/form';
import { DeleteButton } from '../ui/form-dialog';
import { Refusal } from '../ui/states';
import { View } from '../ui/view';
import { Clash, Standing } from './draft-notices';
import { MarkdownField } from './markdown-field';
import { StatusLabel } from './status';
import { isDraft } from './text';
import { useDraft } from './use-draft';

interface PageFormProps {
  opened: Item | null;
  collections: Collection[];
  onCreated: (item: Item) => void;
}

export function PageForm({ opened, collections, onCreated }: PageFormProps): VNode {
  const draft = useDraft(opened, collections[0]?.id ?? '', onCreated);
  const { item, text, type } = draft;
  const { run, busy, error } = useAction();
  const locked = item !== null && !item.can.includes('edit');
  const save = (): void => run(draft.save);
  const submit = (): void => run(() => draft.step('submit').then(() => toast('Submitted for review')));

  async function discard({ id, version }: Item): Promise<void> {
    await hub.call('DELETE /api/items/:id/draft', { params: { id }, body: { version } });
    draft.settleClash('theirs');
    navigate(href('/write'), { replace: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!locked) save();
  }

  const actions = item && (
    <>
      <StatusLabel item={item} />
      {item.publishedAt && <LinkButton href={item.url}>See the published page</LinkButton>}
      {item.can.includes('discard') && (
        <DeleteButton verb="Discard" name={item.title} onDelete={() => discard(item)}>
          {item.publishedAt
            ? 'The published page stays as it is.'
            : 'It goes to the trash, from which a moderator can restore it.'}
        </DeleteButton>
      )}
    </>
  );
  return (
    <View
      title={item ? 'Edit page' : 'New page'}
      back={{ href: href('/write'), label: 'Your drafts' }}
      actions={actions}
    >
      <div class="form" onKeyDown={onKeyDown}>
        {item &&
          (draft.clash ? <Clash theirs={item} onSettle={draft.settleClash} /> : <Standing item={item} />)}
        <Field label="Title">
          <input
            dir="auto"
            maxLength={LIMITS.titleLength}
            readOnly={locked}
            value={text.title}
            onInput={(event) => type({ title: event.currentTarget.value })}
          />
        </Field>
        <div class="field-row">
          <Field label="Collection">
            <select
              disabled={item !== null}
              value={text.collectionId}
              onChange={(event) => type({ collectionId: event.currentTarget.value })}
            >
              {collections.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </Field>
          <Field label="Tags">
            <input
              placeholder="Parted by commas"
              readOnly={locked}
              value={text.tags}
              onInput={(event) => type({ tags: event.currentTarget.value })}
            />
          </Field>
        </div>
        <MarkdownField draft={draft} locked={locked} />
        <div class="write-bar">
          {!draft.clash && <Refusal error={error} />}
          <small role="status">
            {draft.unsaved ? 'Not saved yet' : item && isDraft(item) && `Saved as version ${item.version}`}
          </small>
          {!locked && (
            <Button look="tonal" busy={busy} onClick={save}>
              Save draft
            </Button>
          )}
          {item?.can.includes('withdraw') ? (
            <Button look="outlined" busy={busy} onClick={() => run(() => draft.step('withdraw'))}>
              Withdraw
            </Button>
          ) : (
            !locked &&
            item?.status !== 'approved' &&
            item?.status !== 'rejected' && (
              <Button look="filled" busy={busy} onClick={submit}>
                Submit for review
              </Button>
            )
          )}
        </div>
      </div>
    </View>
  );
}
