// Unit tests run the sources as they are, so a process that those start must be able to load TypeScript too.
process.env.NODE_OPTIONS = `--require ${JSON.stringify(require.resolve('./require-typescript.cjs'))}`;
