/** The part of the interface that needs no database, for worker threads. */
export { importedTypeOf, mediaTypeOf } from './attachments/media-type';
export { assembleVersion } from './versions/build';
export { applyEdit, checkPageSize } from './versions/edit';
export {
  hashContent,
  OUTLINE_FIELDS,
  pageFields,
  type PageFields,
  type VersionContent,
  type VersionOutline,
  type VersionRef,
  type VersionText,
} from './versions/version';
