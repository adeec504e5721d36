import type { Suite } from '../suite';
import { chatSuite } from './chat';
import { commandsSuite } from './commands';
import { importSuite } from './import';
import { memorySuite } from './memory';
import { modelSuite } from './model';
import { pipelineSuite } from './pipeline';
import { loadSuite } from './load';
import { languagesSuite } from './languages';
import { longQueriesSuite } from './long-queries';
import { readSuite } from './read';
import { releaseSuite } from './release';
import { relevanceSuite } from './relevance';
import { rerankSuite } from './rerank';
import { scaleSuite } from './scale';
import { scopeSearchSuite } from './scope-search';
import { searchSpeedSuite } from './search-speed';
import { sourcesSuite } from './sources';

/** In the order they run. The import comes first, because it leaves the hubs that the others use. */
export const SUITES: Suite[] = [
  importSuite,
  releaseSuite,
  commandsSuite,
  sourcesSuite,
  readSuite,
  scopeSearchSuite,
  pipelineSuite,
  searchSpeedSuite,
  relevanceSuite,
  rerankSuite,
  longQueriesSuite,
  languagesSuite,
  chatSuite,
  modelSuite,
  scaleSuite,
  // Last, because they add pages to their hubs.
  loadSuite,
  memorySuite,
];
