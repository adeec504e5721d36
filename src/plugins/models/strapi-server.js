module.exports = require('../../../dist/src/plugins/models/server/plugin').default;
