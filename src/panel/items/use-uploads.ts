import { useEffect, useRef, useState } from 'react';
import type { UploadedItem } from '../../contracts/imports';
import { api, messageOf } from '../api/client';
import { useRefresh } from '../api/queries';

export interface FileUpload {
  file: File;
  /** Empty until one is chosen. */
  collection: string;
  item?: UploadedItem;
  refusal?: string;
}

export interface Uploads {
  all: FileUpload[];
  /** The one on its way. */
  current: FileUpload | undefined;
  add: (files: File[], collection: string) => void;
  /** Sends the files that had no collection to this one. */
  sendTo: (collection: string) => void;
  /** Forgets the finished ones, and those that have no collection. The rest go on. */
  tidy: () => void;
}

export function isDone({ item, refusal }: FileUpload): boolean {
  return item !== undefined || refusal !== undefined;
}

async function send({ file, collection }: FileUpload): Promise<Partial<FileUpload>> {
  const body = new FormData();
  body.append('file', file);
  try {
    return { item: await api.call('POST /api/collections/:id/files', { params: { id: collection }, body }) };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

/** Makes drafts of files, one after the other. */
export function useUploads(): Uploads {
  const [all, setAll] = useState<FileUpload[]>([]);
  const started = useRef(new WeakSet<FileUpload>());
  const refresh = useRefresh();
  const current = all.find((upload) => upload.collection !== '' && !isDone(upload));
  useEffect(() => {
    if (!current || started.current.has(current)) return;
    started.current.add(current);
    void send(current).then((outcome) => {
      setAll((now) => now.map((upload) => (upload === current ? { ...upload, ...outcome } : upload)));
      return refresh();
    });
  });
  return {
    all,
    current,
    add: (files, collection) => setAll((now) => [...now, ...files.map((file) => ({ file, collection }))]),
    sendTo: (collection) =>
      setAll((now) => now.map((upload) => (upload.collection === '' ? { ...upload, collection } : upload))),
    tidy: () => setAll((now) => now.filter((upload) => upload.collection !== '' && !isDone(upload))),
  };
}
