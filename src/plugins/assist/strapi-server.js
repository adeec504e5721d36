module.exports = require('../../../dist/src/plugins/assist/server/plugin').default;
