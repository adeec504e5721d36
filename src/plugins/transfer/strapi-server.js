module.exports = require('../../../dist/src/plugins/transfer/server/plugin').default;
