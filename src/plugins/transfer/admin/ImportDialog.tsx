import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { api } from '../../../panel/api/client';
import { filterOf } from '../../../panel/api/filter';
import { CheckField, SelectField, TextField, useFields } from '../../../panel/components/fields';
import { FormDialog } from '../../../panel/components/FormDialog';
import { fileSize } from '../../../panel/format';
import { useCollections } from '../../../panel/items/collections';
import { VISIBILITY_NAMES } from '../../../panel/items/visibility';
import { pathTo } from '../../../panel/paths';
import type { ImportOptions } from '../../../contracts/imports';
import { LIMITS } from '../../../contracts/limits';

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const collections = (useCollections().data ?? []).map(({ id, name }): [string, string] => [id, name]);
  const [file, setFile] = useState<File>();
  const [known, setKnown] = useState('');
  const { values, bind } = useFields<Omit<Required<ImportOptions>, 'encoding'>>({
    collection: '',
    visibility: 'tenant',
    draft: false,
    prune: false,
    overwrite: false,
  });

  function choose(zip: File | undefined): void {
    setFile(zip);
    const slug = zip?.name
      .replace(/\.zip$/i, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-');
    if (slug && values.collection === '') bind('collection').onChange(slug);
  }

  async function start(): Promise<void> {
    if (!file) throw new Error('Choose a zip file.');
    if (file.size > LIMITS.importZipBytes)
      throw new Error(`A zip can hold at most ${fileSize(LIMITS.importZipBytes)}.`);
    const { collection, visibility, draft } = values;
    const taken =
      !known &&
      (await api.call('GET /api/collections', { query: { filter: filterOf({ slug: collection }) } }))[0];
    // The import would otherwise change who can read that collection.
    if (taken)
      throw new Error(`${taken.name} already has this slug. Choose it under “Into”, or type another slug.`);
    const query = known
      ? { ...values, collection: known, visibility: undefined }
      : { collection: collection.trim(), visibility, draft };
    const body = new FormData();
    body.append('file', file);
    navigate(pathTo('import', (await api.call('POST /api/imports', { query, body })).id));
  }

  return (
    <FormDialog title="Import a zip of Markdown" action="Import" onSubmit={start} onClose={onClose}>
      <input
        className="hub-file"
        type="file"
        accept=".zip,application/zip"
        aria-label="Zip file"
        onChange={(event) => choose(event.target.files?.[0])}
      />
      <SelectField
        label="Into"
        options={[['', 'A new collection'], ...collections]}
        value={known}
        onChange={setKnown}
      />
      {!known && (
        <div className="hub-pair">
          <TextField label="Slug" required {...bind('collection')} />
          <SelectField label="Who can read it" options={VISIBILITY_NAMES} {...bind('visibility')} />
        </div>
      )}
      <CheckField label="Leave drafts" hint="Otherwise the pages are published at once." {...bind('draft')} />
      {known && (
        <CheckField label="Prune" hint="Pages whose file is gone move to the trash." {...bind('prune')} />
      )}
      {known && (
        <CheckField
          label="Overwrite"
          hint="A file replaces a page that was edited in the hub."
          {...bind('overwrite')}
        />
      )}
    </FormDialog>
  );
}
