module.exports = require('flong/handlebars');
