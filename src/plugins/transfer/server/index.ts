export { exportCollection } from './exporting/export-collection';
export { importPages, type Imported } from './importing/import-pages';
export type { Watcher } from './importing/run';
export { checkLocation } from '../../../sources/files/open-source';
