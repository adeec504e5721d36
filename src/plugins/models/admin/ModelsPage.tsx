import type { ReactNode } from 'react';
import { useAction, useNotify } from '../../../panel/api/actions';
import { api } from '../../../panel/api/client';
import { useAllRows, useAnswer } from '../../../panel/api/queries';
import { AddButton } from '../../../panel/components/AddButton';
import { DataTable, type Column } from '../../../panel/components/DataTable';
import { useDialog } from '../../../panel/components/Dialog';
import { SelectField } from '../../../panel/components/fields';
import { FormDialog } from '../../../panel/components/FormDialog';
import { Label } from '../../../panel/components/Label';
import { PageFrame } from '../../../panel/components/PageFrame';
import { RowMenu } from '../../../panel/components/RowMenu';
import { Empty, Loaded } from '../../../panel/components/states';
import type { Model, ModelLevel } from '../../../contracts/models';
import { ModelDialog, PROVIDER_NAMES, type Area } from './ModelDialog';

const LEVELS: Record<ModelLevel, string> = {
  environment: 'The operator',
  system: 'The hub',
  tenant: 'This tenant',
  member: 'A member',
};

const COLUMNS: Column<Model>[] = [
  {
    name: 'Name',
    cell: ({ name, model, host, inUse }) => (
      <>
        <div className="hub-row">
          <strong>{name}</strong>
          {inUse && <Label tone="success">In use</Label>}
        </div>
        <p className="hub-muted hub-small">{host ? `${model} at ${host}` : model}</p>
      </>
    ),
  },
  { name: 'Provider', kind: 'short', cell: ({ provider }) => PROVIDER_NAMES[provider] },
  { name: 'Set by', kind: 'short', cell: ({ level }) => LEVELS[level] },
];

function ModelsPage({ area, ...heading }: { area: Area; title: string; subtitle: string }): ReactNode {
  const action = useAction();
  const notify = useNotify();
  const { dialog, open, close } = useDialog();
  const models = useAllRows(`GET /api/${area}/models`);
  const picked = useAnswer(`GET /api/${area}/models/default`, {}).data;
  const choices = (models.data ?? []).map(({ id, name }): [string, string] => [id, name]);

  function actions(model: Model): ReactNode {
    if (model.inherited) return null;
    const params = { id: model.id };
    async function check(): Promise<void> {
      const { ok, message } = await api.call(`POST /api/${area}/models/:id/check`, { params });
      notify(message, ok ? 'success' : 'danger');
    }
    const remove = (
      <FormDialog
        title={`Remove ${model.name}`}
        action="Remove"
        success="The model is removed."
        danger
        onSubmit={() => api.call(`DELETE /api/${area}/models/:id`, { params })}
        onClose={close}
      >
        <p>Whoever uses it gets the next model in line, or the built-in provider.</p>
      </FormDialog>
    );
    return (
      <RowMenu
        label={`Actions for ${model.name}`}
        entries={[
          { label: 'Check', onSelect: () => action.run(check) },
          { label: 'Edit', onSelect: () => open(<ModelDialog area={area} model={model} onClose={close} />) },
          { label: 'Remove', danger: true, onSelect: () => open(remove) },
        ]}
      />
    );
  }

  return (
    <PageFrame
      {...heading}
      actions={
        <AddButton onClick={() => open(<ModelDialog area={area} onClose={close} />)}>New model</AddButton>
      }
    >
      {choices.length > 0 && (
        <div className="hub-filters">
          <SelectField
            label="Default model"
            options={[['', 'The nearest one'], ...choices, ['builtin', 'None: built in']]}
            value={picked?.id ?? ''}
            onChange={(id) =>
              action.run(
                () => api.call(`PUT /api/${area}/models/default`, { body: { id: id || null } }),
                'The default is saved.',
              )
            }
          />
        </div>
      )}
      <Loaded query={models}>
        {(rows) => (
          <div className="hub-sheet" aria-busy={action.busy}>
            {rows.length === 0 ? (
              <Empty title="No language model is set up">
                The built-in provider answers with quoted passages, and its assists need no model.
              </Empty>
            ) : (
              <DataTable
                label="Models"
                rows={rows}
                keyOf={({ id }) => id}
                columns={[...COLUMNS, { name: 'Actions', kind: 'actions', cell: actions }]}
              />
            )}
          </div>
        )}
      </Loaded>
      {dialog}
    </PageFrame>
  );
}

export function TenantModelsPage(): ReactNode {
  return (
    <ModelsPage
      area="admin"
      title="Models"
      subtitle="The language models behind this tenant’s answers and assists."
    />
  );
}

export function HubModelsPage(): ReactNode {
  return (
    <ModelsPage
      area="super-admin"
      title="Hub models"
      subtitle="Every tenant inherits these, and can add its own."
    />
  );
}
