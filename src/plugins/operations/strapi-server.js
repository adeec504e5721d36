module.exports = require('../../../dist/src/plugins/operations/server/plugin').default;
