export { default } from 'flong/mustache';
