module.exports = require('flong/mustache');
