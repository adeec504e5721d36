const { readFileSync } = require('node:fs');

require.extensions['.ts'] = (loaded, file) =>
  loaded._compile(require('./transform.cjs').process(readFileSync(file, 'utf8'), file).code, file);
