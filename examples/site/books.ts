import { setTimeout } from 'node:timers/promises';

export interface Book {
  title: string;
  price: number;
}

export interface Shelf {
  books: AsyncIterable<Book>;
  count: number;
  query: string;
}

export const books: Book[] = [
  { title: 'Type & Paper', price: 24.5 },
  { title: "The Printer's Devil", price: 1250 },
];

/** Gives one book at a time, as a database's cursor does. */
export async function* search(query: string): AsyncGenerator<Book> {
  for (const book of books) {
    await setTimeout(20);
    if (book.title.includes(query)) yield book;
  }
}
