export {
  addAttachments,
  findAttachment,
  findAttachments,
  onAttachmentsAdded,
  presentAttachment,
  type AttachmentRow,
} from './attachments/attachment';
export { catchUp, onNews, remembered } from './changes/follow';
export { itemsSettled, RIGHTS_SETTLED } from './changes/settled';
export {
  findCollection,
  inCollection,
  listCollections,
  lookUpCollection,
  presentCollection,
} from './collections/collection';
export type { CollectionRow } from './collections/row';
export { createCollection, onCollectionChanged, updateCollection } from './collections/commands';
export { provideActions } from './items/actions';
export { runBulk, targetIds } from './items/bulk';
export { commitChange, commitChanges, onItemsChanged } from './items/commit';
export type { Change, CommittedChange } from './items/change';
export { createItem } from './items/create';
export { withEtag } from './items/etag';
export { findItem, findItems, lockItem, lockItems } from './items/find';
export { getPageAt, getPublished, getWorkingCopy } from './items/get';
export {
  faceVersion,
  newItem,
  NO_DRAFT,
  statusAt,
  withDraftPublished,
  withNewDraft,
  withNewPublished,
  type ItemRow,
  type PlacedItem,
} from './items/item';
export { listItems } from './items/list';
export { presentItem } from './items/present';
export { hasTag, impliedSet } from './items/selection';
export { unchanged } from './items/unchanged';
export { deadAddresses } from './links/broken';
export * from './pure';
export { isModerator, isOwner, readable, seesDraft, versionVisible, visibleCollections } from './read-filter';
export {
  dropFolders,
  listFolders,
  placesAbove,
  saveFolders,
  type Folder,
  type FolderRow,
} from './tree/folders';
export { collectionTrail, collectionTree } from './tree/tree';
export { findVersion } from './versions/history';
export { loadHeads, loadText, loadVersion, loadVersions, versionKey } from './versions/load';
export { copyOfVersion, fieldsOf, prepareEdit, renderPatiently } from './versions/prepare';
