import type { Collection } from '../../../../contracts/collections';

export type CollectionRow = Omit<Collection, 'url' | 'itemCount' | 'languages'>;
