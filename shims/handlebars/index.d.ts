import './globals.js';
import Handlebars = require('flong/handlebars');

export = Handlebars;
