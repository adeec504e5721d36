module.exports = require('../../../dist/src/plugins/analyses/server/plugin').default;
