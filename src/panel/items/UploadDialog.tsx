import { Button, Modal } from '@strapi/design-system';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { Dialog } from '../components/Dialog';
import { SelectField } from '../components/fields';
import { Label } from '../components/Label';
import { Progress } from '../components/Progress';
import { counted } from '../format';
import { pathTo } from '../paths';
import { useCollections } from './collections';
import { useFileDrop } from './use-file-drop';
import { type FileUpload, isDone, type Uploads, useUploads } from './use-uploads';

function Result({ upload, isCurrent }: { upload: FileUpload; isCurrent: boolean }): ReactNode {
  const { file, item, refusal } = upload;
  const [tone, state] = item
    ? ([item.warnings.length > 0 ? 'warning' : 'success', 'Draft'] as const)
    : refusal
      ? (['danger', 'Refused'] as const)
      : (['neutral', isCurrent ? 'Reading' : 'Waiting'] as const);
  return (
    <li>
      <div dir="auto">
        {item ? (
          // In a tab of its own, so that the other results stay and the other files go on.
          <Link to={pathTo('editor', item.id)} target="_blank" className="hub-link">
            {item.title}
          </Link>
        ) : (
          file.name
        )}
        {(item ? [file.name, ...item.warnings] : [refusal ?? []].flat()).map((line) => (
          <p key={line} className="hub-muted hub-small">
            {line}
          </p>
        ))}
      </div>
      <Label tone={tone}>{state}</Label>
    </li>
  );
}

interface Props {
  uploads: Uploads;
  collection: string;
  onChoose: (collection: string) => void;
  onClose: () => void;
}

function UploadDialog({ uploads, collection, onChoose, onClose }: Props): ReactNode {
  const collections = (useCollections().data ?? []).map(({ id, name }): [string, string] => [id, name]);
  const { all, current } = uploads;
  const done = all.filter(isDone).length;
  return (
    <Dialog title="Upload files" onClose={onClose}>
      <div className="hub-dialog-body hub-stack">
        <p>Drop or choose Word, PDF, HTML or Markdown files. Each becomes a draft.</p>
        <SelectField
          label="Into"
          options={collection ? collections : [['', 'Choose a collection'], ...collections]}
          value={collection}
          onChange={onChoose}
        />
        <input
          className="hub-file"
          type="file"
          multiple
          accept=".docx,.pdf,.html,.htm,.md,.mdx,.markdown"
          aria-label="Files"
          onChange={({ target }) => {
            uploads.add([...(target.files ?? [])], collection);
            target.value = '';
          }}
        />
        {current && <Progress label="Upload" done={done} total={done > 0 ? all.length : 0} />}
        <p role="status" className="hub-muted hub-small">
          {all.length > 0 &&
            (collection ? `${done} of ${counted(all.length, 'file')} done` : 'Choose a collection to begin.')}
        </p>
        {all.length > 0 && (
          <ul className="hub-uploads" aria-label="Results">
            {all.map((upload, at) => (
              <Result key={at} upload={upload} isCurrent={upload === current} />
            ))}
          </ul>
        )}
      </div>
      <Modal.Footer>
        <Button variant="tertiary" onClick={onClose}>
          Close
        </Button>
      </Modal.Footer>
    </Dialog>
  );
}

export interface Uploading {
  dialog: ReactNode;
  open: (collection: string) => void;
  /** The collection that held files would go to: empty if that has to be asked, undefined if none are held. */
  target: string | undefined;
}

/** Lets a page take dropped files. `collectionAt` names the collection that an element stands for, if any. */
export function useUploading(collectionAt: (element: Element) => string | undefined): Uploading {
  const uploads = useUploads();
  const [collection, open] = useState<string>();
  const targetOf = (element: Element): string => collection ?? collectionAt(element) ?? '';
  const over = useFileDrop((files, element) => {
    uploads.add(files, targetOf(element));
    open(targetOf(element));
  });
  function choose(id: string): void {
    uploads.sendTo(id);
    open(id);
  }
  function close(): void {
    uploads.tidy();
    open(undefined);
  }
  return {
    dialog: collection !== undefined && (
      <UploadDialog uploads={uploads} collection={collection} onChoose={choose} onClose={close} />
    ),
    open,
    target: over && targetOf(over),
  };
}
