export { DocumentError, type Fault } from './document-error';
export { canExtract, extractText, type PageText } from './extract-text';
export { convertDocument } from './convert-document';
export { kindOf, refusalOf } from './kinds';
