import type { ReactNode } from 'react';
import { api } from '../../../panel/api/client';
import { CheckField, SelectField, TextField, useFields } from '../../../panel/components/fields';
import { FormDialog } from '../../../panel/components/FormDialog';
import type { Model } from '../../../contracts/models';

export type Area = 'admin' | 'super-admin';

export const PROVIDER_NAMES = { ollama: 'Ollama', openai: 'OpenAI-compatible' };
const HOST_EXAMPLES = { ollama: 'http://localhost:11434', openai: 'https://models.example.com/v1' };

interface Props {
  area: Area;
  model?: Model;
  onClose: () => void;
}

export function ModelDialog({ area, model, onClose }: Props): ReactNode {
  const { values, bind } = useFields({
    name: model?.name ?? '',
    provider: model?.provider ?? 'ollama',
    host: model?.host ?? '',
    model: model?.model ?? '',
    contextTokens: String(model?.contextTokens ?? ''),
    apiKey: '',
    dropKey: false,
  });

  function save(): Promise<unknown> {
    const { dropKey, name, host, contextTokens, apiKey, ...rest } = values;
    const body = {
      ...rest,
      name: name.trim() || undefined,
      host: host.trim(),
      contextTokens: contextTokens ? Number(contextTokens) : null,
      apiKey: dropKey ? null : apiKey || undefined,
    };
    return model
      ? api.call(`PATCH /api/${area}/models/:id`, { params: { id: model.id }, body })
      : api.call(`POST /api/${area}/models`, { body });
  }

  return (
    <FormDialog
      title={model ? `Edit ${model.name}` : 'New model'}
      action={model ? 'Save' : 'Add model'}
      success="The model is saved."
      onSubmit={save}
      onClose={onClose}
    >
      <div className="hub-pair">
        <TextField label="Model" hint="Its name on the server." required {...bind('model')} />
        <SelectField label="Provider" options={PROVIDER_NAMES} {...bind('provider')} />
      </div>
      <TextField
        label="Host"
        type="url"
        required
        placeholder={HOST_EXAMPLES[values.provider]}
        hint={area === 'admin' ? 'One that the hub’s operator has allowed.' : undefined}
        {...bind('host')}
      />
      <div className="hub-pair">
        <TextField label="Shown as" placeholder={values.model} {...bind('name')} />
        <TextField
          label="Context window"
          type="number"
          min={1024}
          placeholder="The hub’s setting"
          hint="In tokens."
          {...bind('contextTokens')}
        />
      </div>
      <TextField
        label="API key"
        type="password"
        autoComplete="new-password"
        disabled={values.dropKey}
        hint={
          model?.hasApiKey
            ? 'Left empty, the stored key stays, unless the host changes.'
            : 'Stored encrypted, and never shown again.'
        }
        {...bind('apiKey')}
      />
      {model?.hasApiKey && <CheckField label="Remove the stored key" {...bind('dropKey')} />}
    </FormDialog>
  );
}
