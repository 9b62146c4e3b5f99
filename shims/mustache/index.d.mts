export * from 'flong/mustache';
export { default } from 'flong/mustache';
