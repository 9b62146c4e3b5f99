declare module 'autocannon';
declare module 'dot';
declare module 'hogan.js';
declare module 'mustache';
declare module 'wontache';
