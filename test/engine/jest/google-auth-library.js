module.exports = globalThis.requireOutsideJest('google-auth-library');
