import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { mdiTrashCanOutline } from '@mdi/js';
import { IconButton } from './button';
import { Dialog } from './dialog';
import { Form, type FormProps } from './form';

interface FormDialogProps extends Omit<FormProps, 'onCancel'> {
  title: string;
  onClose: () => void;
}

/** Closes once its form has been accepted. */
export function FormDialog({ title, onClose, onSubmit, ...form }: FormDialogProps): VNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form {...form} onCancel={onClose} onSubmit={(field) => onSubmit(field).then(onClose)} />
    </Dialog>
  );
}

interface DeleteProps {
  verb?: string;
  name: string;
  onDelete: () => Promise<unknown>;
  /** What will be lost. */
  children: ComponentChildren;
}

export function DeleteButton({ verb = 'Delete', name, onDelete, children }: DeleteProps): VNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <IconButton icon={mdiTrashCanOutline} label={`${verb} ${name}`} onClick={() => setAsking(true)} />
      {asking && (
        <FormDialog
          title={`${verb} “${name}”?`}
          submit={verb}
          danger
          onSubmit={onDelete}
          onClose={() => setAsking(false)}
        >
          <p>{children}</p>
        </FormDialog>
      )}
    </>
  );
}
