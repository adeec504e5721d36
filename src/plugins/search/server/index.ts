export { onSearched } from './endpoints';
export { distinctiveTerms } from './keyword/distinctive-terms';
export { openingPassages } from './openings';
export { retrievePassages } from './retrieve';
export { defineScope, resolveScopes, scopeCondition } from './scopes';
export { search } from './search';
export { findTitles } from './suggest';
export type * from './types';
