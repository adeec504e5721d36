export { deleteItem } from './delete';
export { restoreItem } from './restore';
