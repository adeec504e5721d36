export { INSTALLATION, ITEM } from './record';
export { redactEntries, type Redaction } from './redact';
