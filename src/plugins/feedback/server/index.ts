export { saveCounts } from './searches/count';
