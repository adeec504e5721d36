import { mdiChip, mdiPencilOutline, mdiPlus, mdiServerOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { BUILTIN_MODEL, type Model, type ModelLevel } from '../../../contracts/models';
import { allRows } from '../../core/all-rows';
import { hub } from '../../core/hub';
import { toast } from '../../core/toast';
import { attempt } from '../../core/use-action';
import { useLoad } from '../../core/use-load';
import { Button } from '../../ui/button';
import { DeleteButton } from '../../ui/form-dialog';
import { Row } from '../../ui/row';
import { Loaded } from '../../ui/states';
import { DialogButton } from '../parts/dialog-button';
import { ModelDialog } from './model-dialog';

const ORIGIN: Record<ModelLevel, string> = {
  environment: 'Provided by the hub',
  system: 'Provided by the hub',
  tenant: 'Provided by your organisation',
  member: 'Yours',
};

async function check({ id, name }: Model): Promise<void> {
  toast(`Asking ${name}…`);
  toast((await hub.call('POST /api/user/models/:id/check', { params: { id } })).message);
}

function OwnModelActions({ model, onChange }: { model: Model; onChange: () => void }): VNode {
  return (
    <>
      <Button aria-label={`Test ${model.name}`} onClick={() => attempt(() => check(model))}>
        Test
      </Button>
      <DialogButton label={`Edit ${model.name}`} look="icon" icon={mdiPencilOutline}>
        {(close) => <ModelDialog model={model} onSaved={onChange} onClose={close} />}
      </DialogButton>
      <DeleteButton
        verb="Remove"
        name={model.name}
        onDelete={() => hub.call('DELETE /api/user/models/:id', { params: { id: model.id } }).then(onChange)}
      >
        Its address and key are forgotten.
      </DeleteButton>
    </>
  );
}

export function Models(): VNode {
  const load = useLoad(
    () =>
      Promise.all([
        allRows((query) => hub.list('GET /api/user/models', { query })),
        hub.call('GET /api/user/models/default'),
      ]),
    [],
  );
  const pick = (id: string | null): void =>
    attempt(() => hub.call('PUT /api/user/models/default', { body: { id } }).then(load.reload));
  const use = (id: string, name: string): VNode =>
    load.data?.[1].inUse === id ? (
      <span class="label" data-tone="good">
        In use
      </span>
    ) : (
      <Button aria-label={`Use ${name}`} onClick={() => pick(id)}>
        Use
      </Button>
    );
  return (
    <Loaded from={load}>
      {([models, choice]) => (
        <>
          <div class="toolbar">
            <p>The model in use writes your answers and suggestions.</p>
            {choice.id !== null && <Button onClick={() => pick(null)}>Use the default</Button>}
            <DialogButton label="Add a model" icon={mdiPlus}>
              {(close) => <ModelDialog onSaved={load.reload} onClose={close} />}
            </DialogButton>
          </div>
          <ul class="rows models">
            {models.map((model) => (
              <Row
                key={model.id}
                icon={mdiServerOutline}
                title={model.name}
                detail={[ORIGIN[model.level], model.model, model.host].filter(Boolean).join(' · ')}
              >
                {!model.inherited && <OwnModelActions model={model} onChange={load.reload} />}
                {use(model.id, model.name)}
              </Row>
            ))}
            <Row
              icon={mdiChip}
              title="Built in"
              detail="Answers with sentences quoted from your pages, and needs no server."
            >
              {use(BUILTIN_MODEL, 'the built-in provider')}
            </Row>
          </ul>
        </>
      )}
    </Loaded>
  );
}
