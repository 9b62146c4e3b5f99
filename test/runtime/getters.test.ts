import { expect, test } from 'vitest';
import Mustache from '../../src/compat/mustache/index.js';
import { ways } from '../support/ways.js';

const values = ['x', undefined, null, () => 'f', {}, { b: 1 }, { b: () => 1 }, [1], new Date(0)];

const tags = ['{{a}}', '{{a.b}}', '{{a.length}}', '{{o.a.b}}', '{{#a}}{{/a}}', '{{^a.b}}{{/a.b}}'];

/** How often a render runs the getter `a`. */
function readsBy(render, value) {
  let reads = 0;
  const data = {
    get a() {
      reads++;
      return value;
    },
  };
  render(Object.assign(data, { o: data, list: [{}] }));
  return reads;
}

const sources = tags.flatMap((tag) => [tag, `{{#list}}${tag}{{/list}}`]);

test.each(sources)('flong/mustache reads the getter in %s once, cold and hot', (source) => {
  for (let round = 0; round < 4; round++)
    for (const value of values)
      expect(
        readsBy((data) => Mustache.render(source, data), value),
        `${value}`,
      ).toBe(1);
});

test.each(['compiled', 'buffered', 'precompiled for speed'])(
  '%s code reads a getter as often as the interpreter does',
  (way) => {
    for (const dialect of ['mustache', 'handlebars']) {
      for (const source of sources) {
        const [own, plain] = [ways[way], ways.interpreted].map((make) => make(source, { dialect }));
        for (const value of values)
          expect(readsBy(own, value), `${dialect} ${source} ${value}`).toBe(readsBy(plain, value));
      }
    }
  },
);
