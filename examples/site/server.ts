import { readFileSync } from 'node:fs';
import { serve } from '@hono/node-server';
import { createViews, started } from 'flong/node';
import { Hono, type Context } from 'hono';
import { books, search, type Book, type Shelf } from './books.js';

const view = createViews({ root: `${import.meta.dirname}/views`, layout: 'main' });
const htmx = readFileSync(new URL(import.meta.resolve('htmx.org')), 'utf8');
const html = { 'content-type': 'text/html; charset=utf-8' };
const language = (c: Context) => ({ locale: c.req.query('lang') === 'de' ? 'de' : 'en' });

const app = new Hono();

app.get('/', async (c) => {
  const query = c.req.query('q') ?? '';
  const shelf = { books: search(query), count: books.length, query };
  const page = await started(view<Shelf>('books').stream(shelf, language(c)));
  return c.body(page, 200, html);
});

app.post('/books', async (c) => {
  const form = await c.req.parseBody();
  const book = { title: String(form.title), price: Number(form.price) };
  if (!Number.isFinite(book.price)) return c.text('The price must be a number.', 400);
  books.push(book);
  return c.body(view<Book>('books#row').bytes(book, language(c)), 200, html);
});

app.get('/htmx.js', (c) => c.body(htmx, 200, { 'content-type': 'text/javascript' }));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, (at) =>
  console.log(`http://127.0.0.1:${at.port}`),
);
