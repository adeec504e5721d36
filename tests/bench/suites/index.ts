import type { Suite } from '../suite';
import { importSuite } from './import';
import { readSuite } from './read';
import { scopeSearchSuite } from './scope-search';

/** In the order they run. The import comes first, because it leaves the hubs that the others use. */
export const SUITES: Suite[] = [importSuite, readSuite, scopeSearchSuite];
