export { offerBackups } from './backup';
export { checkMove, moveAttachments } from './storage/move';
