import Handlebars from 'handlebars';
import { expect, test } from 'vitest';
import { hasSpec, holdsInOriginal, renderCases, revived } from '../support/handlebars-spec.js';
import { errorOf, inEveryWay } from '../support/ways.js';

/** The others need options, or partials that are functions, which only `flong/handlebars` takes. */
const fitsDialect = ({ compileOptions = {}, runtimeOptions, partials = {} }) =>
  !runtimeOptions &&
  Object.entries(compileOptions).every(
    ([name, value]) => name === 'strict' || (name === 'data' && value),
  ) &&
  Object.values(partials).every((partial) => typeof partial === 'string');

const cases = renderCases.filter((each) => fitsDialect(each) && holdsInOriginal(each, Handlebars));

if (!hasSpec)
  test.skip('the Handlebars spec needs its JSON files: set HANDLEBARS_SPEC to their folder', () => {});

if (hasSpec)
  inEveryWay('handlebars', (render) => {
    test.each(cases)('$name', (each) => {
      const { template, data, helpers, partials, compileOptions } = revived(each, Handlebars);
      const run = () =>
        render(template, data ?? null, { helpers, partials, strict: compileOptions?.strict });
      if (each.exception) errorOf(run);
      else expect(run()).toBe(each.expected);
    });
  });
