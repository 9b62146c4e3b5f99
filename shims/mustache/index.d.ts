import Mustache = require('flong/mustache');

export = Mustache;
export as namespace Mustache;
