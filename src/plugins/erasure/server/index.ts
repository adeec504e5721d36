export { onItemErased } from './pages/erase';
