module.exports = require('../../../dist/src/plugins/reader/server/plugin').default;
