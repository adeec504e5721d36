const MB = 1024 * 1024;

/** Every fixed limit, named once. docs/configuration.md lists them. */
export const LIMITS = {
  pageBytes: 5 * MB,
  /** JSON escaping can more than double a page. */
  jsonBodyBytes: 12 * MB,
  /** For callers who cannot write pages. */
  smallJsonBodyBytes: 1 * MB,
  jsonDepth: 32,
  renderSeconds: 30,
  titleLength: 300,
  descriptionLength: 2000,
  noteLength: 2000,
  nameLength: 200,
  tagLength: 100,
  tagsPerItem: 50,
  slugLength: 600,
  slugDepth: 20,
  /** Whose address one move changes. */
  movedPages: 5000,
  /** In one call. */
  erasedItems: 200,
  erasedPhrases: 20,
  templateLength: 100_000,
  templatesPerCollection: 50,
  fileNameLength: 255,
  defaultPageSize: 50,
  maxPageSize: 200,
  filterLength: 2000,
  bulkItems: 1000,
  importZipBytes: 500 * MB,
  importUnpackedBytes: 1024 * MB,
  importFiles: 200_000,
  includeDepth: 5,
  /** Zips within one another, the outermost counted. */
  zipDepth: 3,
  zipDirectoryBytes: 64 * MB,
  /** Of one HTML document that becomes a page. */
  htmlBytes: 20 * MB,
  htmlElements: 200_000,
  htmlNesting: 250,
  /** Of reading one file of settings in JavaScript, with all that it imports. */
  scriptSteps: 500_000,
  scriptDepth: 200,
  scriptParseSeconds: 10,
  /** Reading one Word or PDF file. */
  documentSeconds: 120,
  documentMemoryBytes: 768 * MB,
  documentUnpackedBytes: 200 * MB,
  documentPages: 3000,
  documentPictures: 500,
  picturePixels: 40_000_000,
  messageLength: 4000,
  turnsPerChat: 500,
  modelsPerOwner: 20,
  /** Findings of one rule in a quality check, and headings in an outline. */
  assistEntries: 200,
  checkedLinks: 2000,
  llmsTxtPages: 2000,
  /** A tenth of what the protocol allows, so that a part stays under its 50 MB with the longest addresses too. */
  sitemapPages: 5000,
  feedEntries: 50,
  printedPages: 500,
  headerLinks: 5,
  headerLinkLabelLength: 30,
  sitePictureBytes: 1 * MB,
  agentReadCharacters: 40_000,
  /** Of one attachment's text, search holds this much. */
  attachmentCharacters: 1_000_000,
  queryLength: 5000,
  searchHits: 100,
  synonymGroups: 2000,
  synonymsPerGroup: 20,
  synonymLength: 100,
  searchOperators: 20,
  /** How many pages a query's operators may have read for their phrases. */
  operatorPages: 20_000,
  scopes: 50,
  scopeChoices: 20,
  keysPerMember: 50,
  itemsPerShelf: 10_000,
  pastSearches: 200,
  /** Of the report of searches. A day's queries are the different ones, in one tenant. */
  countedQueryLength: 200,
  countedQueriesPerDay: 5000,
  countedQueryDays: 90,
  /** Answers to "Was this page helpful?" from one address. */
  votesPerMinute: 30,
  memberNoteLength: 200_000,
  questionLength: 1000,
  reviewColumns: 20,
  workflowSteps: 20,
  /** Rows of a tabular review, and items that a workflow run takes one by one. */
  analysedItems: 1000,
  signInDays: 14,
  /** How long a link that sets a password lasts: a newcomer's, one that an admin makes later, and one that is asked for. */
  invitationHours: 7 * 24,
  adminLinkHours: 24,
  resetHours: 1,
  /** Mailed by a tenant's admins, and asked for one address. */
  linksPerHour: 500,
  resetsPerHour: 5,
  passwordMinLength: 8,
  /** bcrypt reads no further. */
  passwordMaxBytes: 72,
} as const;
