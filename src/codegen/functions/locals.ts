import * as b from '../syntax/builders.js';

/** The names that every generated function uses for the same things. */
export const locals = {
  data: b.id('data'),
  scope: b.id('scope'),
  includedAt: b.id('includedAt'),
  depth: b.id('depth'),
  margin: b.id('margin'),
  slots: b.id('slots'),
  budget: b.id('budget'),
  out: b.id('out'),
  position: b.id('position'),
  done: b.id('done'),
  itemCount: b.id('itemCount'),
  v: b.id('v'),
  own: b.id('own'),
  caller: b.id('caller'),
};
