export { approve } from './approve';
export { openDraft } from './drafts/open';
export { saveDraft } from './drafts/save';
export { reject } from './reject';
export { submit } from './submit';
