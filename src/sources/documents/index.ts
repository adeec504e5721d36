export { DocumentError, type Fault } from './document-error';
export { canExtract, extractText, type PageText } from './extract-text';
