export { exportCollection } from './exporting/export-collection';
export { rememberErasedSource } from './importing/erased-sources';
export { importPages, type Imported } from './importing/import-pages';
export { Rounds } from './importing/rounds';
export type { Watcher } from './importing/run';
