export * from 'flong/handlebars';
export { default } from 'flong/handlebars';
