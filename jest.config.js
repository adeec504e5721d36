/** Packages that ship only as ES modules. */
const ES_MODULES = ['markdown-it-emoji', 'file-type', 'strtok3', 'token-types', '@tokenizer', '@borewit', 'uint8array-extras'];

const common = {
  transform: { '\\.(ts|m?js)$': '<rootDir>/tests/support/transform.cjs' },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`, '<rootDir>/dist/'],
  modulePathIgnorePatterns: ['<rootDir>/(dist|data|.cache|.strapi)/'],
};

module.exports = {
  testTimeout: 120_000,
  maxWorkers: 1,
  projects: [{ ...common, displayName: 'unit', testMatch: ['<rootDir>/tests/unit/**/*.test.ts'] }],
};
