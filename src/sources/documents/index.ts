export { DocumentError, type Fault } from './document-error';
export { canExtract, extractText } from './extract-text';
export type { PageText } from './page-text';
export { convertDocument } from './convert-document';
export { kindOf, refusalOf } from './kinds';
