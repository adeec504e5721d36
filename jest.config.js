/** Packages that ship only as ES modules. */
const ES_MODULES = [
  'markdown-it-emoji',
  'eld',
  'file-type',
  'get-east-asian-width',
  'strtok3',
  'token-types',
  '@tokenizer',
  '@borewit',
  'uint8array-extras',
];

const common = {
  transform: { '\\.(ts|m?js)$': '<rootDir>/tests/support/transform.cjs' },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`, '<rootDir>/dist/'],
  // It offers itself to require() only by a condition that Jest does not know.
  moduleNameMapper: { '^file-type$': '<rootDir>/node_modules/file-type/index.js' },
  setupFiles: ['<rootDir>/src/settings/index.ts'],
  modulePathIgnorePatterns: ['<rootDir>/(dist|data|.cache|.strapi)/'],
};

const sharedHub = {
  globalSetup: '<rootDir>/tests/support/start-shared-hub.ts',
  globalTeardown: '<rootDir>/tests/support/stop-shared-hub.ts',
};

const PROJECTS = {
  unit: { setupFiles: [...common.setupFiles, '<rootDir>/tests/support/compile-in-children.cjs'] },
  api: sharedHub,
  system: { globalSetup: '<rootDir>/tests/support/write-template.ts' },
  browser: sharedHub,
};
// These need a native Postgres, which scripts/with-postgres.sh provides.
if (process.env.TECHDOCS_TEST_DATABASE_URL) PROJECTS.server = {};
// These need a real Ollama and llama.cpp, which scripts/with-model-servers.sh provides.
if (process.env.TECHDOCS_TEST_OLLAMA) PROJECTS.models = {};
// These need a real nginx, which scripts/with-nginx.sh provides.
if (process.env.TECHDOCS_TEST_NGINX) PROJECTS.proxy = PROJECTS.system;
// These need SeaweedFS and Mailpit, which scripts/with-services.sh provides.
if (process.env.TECHDOCS_TEST_S3) PROJECTS.services = PROJECTS.system;
// This needs a clone to change, which scripts/check-install.mjs provides.
if (process.env.TECHDOCS_TEST_CHECKOUT) PROJECTS.install = {};

module.exports = {
  testTimeout: 300_000,
  maxWorkers: 1,
  projects: Object.entries(PROJECTS).map(([name, extra]) => ({
    ...common,
    ...extra,
    displayName: name,
    testMatch: [`<rootDir>/tests/${name}/**/*.test.ts`],
  })),
};
