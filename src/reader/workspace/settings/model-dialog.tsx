import type { VNode } from 'preact';
import { LIMITS } from '../../../contracts/limits';
import type { Model } from '../../../contracts/models';
import { hub } from '../../core/hub';
import { Check, Field, type Fields } from '../../ui/form';
import { FormDialog } from '../../ui/form-dialog';

interface ModelDialogProps {
  model?: Model;
  onSaved: () => void;
  onClose: () => void;
}

export function ModelDialog({ model, onSaved, onClose }: ModelDialogProps): VNode {
  async function save(field: Fields): Promise<void> {
    const body = {
      name: field('name').trim() || field('model'),
      provider: field('provider') as Model['provider'],
      host: field('host'),
      model: field('model'),
      contextTokens: field('contextTokens') ? Number(field('contextTokens')) : null,
      apiKey: field('apiKey') || (field('dropKey') ? null : undefined),
    };
    await (model
      ? hub.call('PATCH /api/user/models/:id', { params: { id: model.id }, body })
      : hub.call('POST /api/user/models', { body }));
    onSaved();
  }
  return (
    <FormDialog title={model ? 'Edit model' : 'Add a model'} submit="Save" onSubmit={save} onClose={onClose}>
      <Field label="Kind of server">
        <select name="provider">
          <option value="ollama">Ollama</option>
          <option value="openai" selected={model?.provider === 'openai'}>
            OpenAI-compatible
          </option>
        </select>
      </Field>
      <Field label="Address" hint="It has to be a host that the hub’s operator allows.">
        <input
          name="host"
          type="url"
          required
          placeholder="https://models.example.com/v1"
          defaultValue={model?.host ?? ''}
        />
      </Field>
      <div class="field-row">
        <Field label="Model">
          <input
            name="model"
            required
            maxLength={LIMITS.nameLength}
            placeholder="Its name on the server"
            defaultValue={model?.model}
          />
        </Field>
        <Field label="Name in the hub (optional)">
          <input name="name" maxLength={LIMITS.nameLength} defaultValue={model?.name} />
        </Field>
        <Field label="Server’s key (optional)">
          <input
            name="apiKey"
            type="password"
            autocomplete="new-password"
            placeholder={model?.hasApiKey ? 'Stored; type to replace' : ''}
          />
        </Field>
        <Field label="Context tokens (optional)">
          <input name="contextTokens" type="number" defaultValue={model?.contextTokens?.toString()} />
        </Field>
      </div>
      {model?.hasApiKey && <Check name="dropKey">Remove the stored key</Check>}
    </FormDialog>
  );
}
