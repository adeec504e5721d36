import { mdiContentCopy, mdiKeyOutline, mdiPlus } from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { HEADERS } from '../../../contracts/headers';
import type { ApiKey, IssuedKey } from '../../../contracts/keys';
import { LIMITS } from '../../../contracts/limits';
import { copy } from '../../core/clipboard';
import { formatDate, formatTime } from '../../core/format';
import { hub } from '../../core/hub';
import { Button } from '../../ui/button';
import { Check, Field, type Fields } from '../../ui/form';
import { DeleteButton, FormDialog } from '../../ui/form-dialog';
import { Paged, usePaged } from '../../ui/pager';
import { Row } from '../../ui/row';
import { Empty } from '../../ui/states';
import { DialogButton } from '../parts/dialog-button';
import { located } from '../../core/opening';

const DAY_MS = 24 * 60 * 60 * 1000;

function KeyDialog({
  onIssued,
  onClose,
}: {
  onIssued: (key: IssuedKey) => void;
  onClose: () => void;
}): VNode {
  async function issue(field: Fields): Promise<void> {
    const expiresAt = field('days')
      ? new Date(Date.now() + Number(field('days')) * DAY_MS).toISOString()
      : null;
    onIssued(
      await hub.call('POST /api/user/api-key', {
        body: { name: field('name'), expiresAt, readOnly: Boolean(field('readOnly')) },
      }),
    );
  }
  return (
    <FormDialog title="New API key" submit="Create" onSubmit={issue} onClose={onClose}>
      <Field label="Name">
        <input name="name" required maxLength={LIMITS.nameLength} placeholder="What it is for" />
      </Field>
      <Field label="Expires">
        <select name="days">
          {[7, 30, 90, 365].map((days) => (
            <option key={days} value={days} selected={days === 90}>
              In {days} days
            </option>
          ))}
          <option value="">Never</option>
        </select>
      </Field>
      <Check name="readOnly" checked>
        Read-only: it can read, search and ask, but change nothing
      </Check>
    </FormDialog>
  );
}

function Issued({ issued: { name, key } }: { issued: IssuedKey }): VNode {
  return (
    <section class="issued-key" role="status">
      <h2>Copy the key “{name}” now: it is shown only once</h2>
      <div>
        <input
          class="input"
          readOnly
          aria-label="Your new key"
          value={key}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Button look="filled" icon={mdiContentCopy} onClick={() => copy(key, 'Key')}>
          Copy
        </Button>
      </div>
      <p>Try it:</p>
      <code>{`curl -H '${HEADERS.apiKey}: ${key}' ${location.origin}${located('/api/v1/knowledge-bases')}`}</code>
    </section>
  );
}

function describe({ prefix, readOnly, expired, expiresAt, lastUsedAt }: ApiKey): string {
  const expiry = expiresAt ? `${expired ? 'Expired' : 'Expires'} ${formatDate(expiresAt)}` : 'Never expires';
  const use = lastUsedAt ? `Last used ${formatTime(lastUsedAt)}` : 'Never used';
  return [`${prefix}…`, readOnly ? 'Read-only' : 'Reads and writes', expiry, use].join(' · ');
}

export function Keys(): VNode {
  const [issued, setIssued] = useState<IssuedKey>();
  const list = usePaged((query) => hub.list('GET /api/user/api-key', { query }), [issued]);
  async function revoke(id: string): Promise<void> {
    await hub.call('DELETE /api/user/api-key/:id', { params: { id } });
    if (issued?.id === id) setIssued(undefined);
    list.reload();
  }
  return (
    <>
      <div class="toolbar">
        <p>
          A key lets a program act as you. The <a href={located('/api/docs')}>API reference</a> lists what it
          can call.
        </p>
        <DialogButton label="New key" icon={mdiPlus}>
          {(close) => <KeyDialog onIssued={setIssued} onClose={close} />}
        </DialogButton>
      </div>
      {issued && <Issued issued={issued} />}
      <Paged from={list} empty={<Empty icon={mdiKeyOutline} title="No keys yet" />}>
        {(keys) => (
          <ul class="rows">
            {keys.map((key) => (
              <Row key={key.id} icon={mdiKeyOutline} title={key.name} detail={describe(key)}>
                <DeleteButton verb="Revoke" name={key.name} onDelete={() => revoke(key.id)}>
                  Programs that use it stop working at once.
                </DeleteButton>
              </Row>
            ))}
          </ul>
        )}
      </Paged>
    </>
  );
}
