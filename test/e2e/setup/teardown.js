module.exports = () => require('./instance.ts').stopSharedN8n();
