module.exports = globalThis.requireOutsideJest('n8n-workflow');
