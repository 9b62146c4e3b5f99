import { describe, expect, it } from 'vitest';
import { withWarnings } from '../support/warnings.js';
import { ways } from '../support/ways.js';

describe.each(Object.entries(ways))('%s', (_, prepare) => {
  const options = { dialect: 'handlebars', escape: 'auto', filename: 'a.hbs' };

  it.each([
    ['<a href="{{x}}">', 'javascript:secret', '/a'],
    ['<a href="{{x}}/{{x}}">', 'javascript:secret', 'a'],
    ['<img srcset="{{x}} 2x">', 'javascript:secret', 'a'],
    ['<p style="color: {{x}}">', 'secret;', 'red'],
    ['<p style="b: url({{x}})">', 'javascript:secret', 'a'],
    ['<input {{x}}>', 'secret', 'checked'],
    ['<a {{x}}="1">', 'onsecret', 'title'],
    ['<h{{x}}>', 'secret', 2],
    ['<a hx-trigger="{{x}}">', '[secret]', 'click'],
  ])(
    '%j warns once that it replaced %j, with its place and without the value',
    (source, x, fit) => {
      const render = prepare(`\n${source}`, options);
      expect(withWarnings(() => render({ x: fit })).warnings).toEqual([]);
      const { warnings } = withWarnings(() => [render({ x }), render({ x })]);
      expect(warnings).toEqual([expect.stringContaining(`a.hbs:2:${source.indexOf('{{') + 1}: `)]);
      expect(warnings[0]).not.toContain('secret');
    },
  );

  it('warns once for a tag of a partial that is included in two places', () => {
    const partials = { p: '<a href="{{x}}"></a>' };
    const render = prepare('{{> p}}<svg>{{> p}}</svg>', { ...options, partials });
    expect(withWarnings(() => render({ x: 'javascript:' })).warnings).toHaveLength(1);
  });
});
