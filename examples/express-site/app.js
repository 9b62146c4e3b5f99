import { fileURLToPath } from 'node:url';
import express from 'express';
import * as flong from 'flong/node';

const books = [
  { title: 'Type & Paper', inStock: true },
  { title: 'The Hand Press', inStock: false },
];

export const app = express()
  .engine('mustache', flong.express())
  .set('view engine', 'mustache')
  .set('views', fileURLToPath(new URL('views', import.meta.url)))
  .get('/', (request, response) => response.render('books', { books }));
