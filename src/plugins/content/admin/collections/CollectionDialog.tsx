import type { ReactNode } from 'react';
import { api } from '../../../../panel/api/client';
import {
  CheckField,
  LongTextField,
  SelectField,
  TextField,
  useFields,
} from '../../../../panel/components/fields';
import { FormDialog } from '../../../../panel/components/FormDialog';
import { VISIBILITY_NAMES } from '../../../../panel/items/visibility';
import type { Collection } from '../../../../contracts/collections';
import { LIMITS } from '../../../../contracts/limits';

interface Props {
  collection?: Collection;
  onClose: () => void;
}

export function CollectionDialog({ collection, onClose }: Props): ReactNode {
  const { values, bind } = useFields({
    name: collection?.name ?? '',
    slug: collection?.slug ?? '',
    description: collection?.description ?? '',
    visibility: collection?.visibility ?? 'tenant',
    language: collection?.language ?? '',
    openContributions: collection?.openContributions ?? false,
  });

  function save(): Promise<unknown> {
    const body = {
      ...values,
      slug: values.slug.trim() || undefined,
      language: values.language.trim() || undefined,
    };
    if (!collection) return api.call('POST /api/collections', { body });
    return api.call('PATCH /api/collections/:idOrSlug', { params: { idOrSlug: collection.id }, body });
  }

  return (
    <FormDialog
      title={collection ? `Edit ${collection.name}` : 'New collection'}
      action={collection ? 'Save' : 'Add collection'}
      success="The collection is saved."
      onSubmit={save}
      onClose={onClose}
    >
      <TextField label="Name" required maxLength={LIMITS.nameLength} {...bind('name')} />
      <div className="hub-pair">
        <TextField
          label="Slug"
          hint={collection ? 'The old one keeps working.' : 'Left empty, it follows the name.'}
          {...bind('slug')}
        />
        <TextField label="Language" hint="A code such as en, de or zh-CN." {...bind('language')} />
      </div>
      <LongTextField label="Description" maxLength={LIMITS.descriptionLength} {...bind('description')} />
      <SelectField
        label="Who can read it"
        hint={
          values.visibility === 'restricted'
            ? 'Once it is saved, pick them with “Choose members”.'
            : undefined
        }
        options={VISIBILITY_NAMES}
        {...bind('visibility')}
      />
      <CheckField
        label="Open contributions"
        hint="Any author who can read a page may propose a change to it."
        {...bind('openContributions')}
      />
    </FormDialog>
  );
}
