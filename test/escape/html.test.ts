import { describe, expect, it } from 'vitest';
import { compile, precompile } from '../../src/index.js';
import { errorOf, inEveryWay } from '../support/ways.js';

const auto = { escape: 'auto' };
const markup = (html) => ({ toHTML: () => html });

const data = {
  s: `a<b>&"c'`,
  js: 'javascript:alert(1)',
  url: 'https://example.com/a b?c=1&d=2#e',
  path: 'a b/c?d',
  empty: '',
  n: -5,
  yes: true,
  o: { a: [1, '</script>'] },
  list: ['a', 'b'],
  bold: markup('<b title="x">a &amp; b</b>'),
};

const places = {
  text: [
    ['<p>{{s}}', `<p>a&lt;b&gt;&amp;"c'`],
    ['<title>{{s}}</title>{{s}}', `<title>a&lt;b&gt;&amp;&quot;c&#39;</title>a&lt;b&gt;&amp;"c'`],
    ['<textarea>{{x}}</textarea>', '<textarea>&#10;&#10;a</textarea>', '\na'],
    ['<pre>{{x}}</pre>', '<pre>&#10;\na</pre>', '\na'],
    [
      '{{bold}}<textarea>{{x}}',
      `${data.bold.toHTML()}<textarea>&lt;/textarea&gt;`,
      markup('</textarea>'),
    ],
    ['<!-- {{x}} -->', '<!-- --&#62; a & b -->', '--> a & b'],
    ['<!--{{x}}-->', '<!--a-&#45;-->', 'a--'],
    [
      '<!--[if mso]><a title="{{x}}"><![endif]-->',
      '<!--[if mso]><a title="&quot;"><![endif]-->',
      '"',
    ],
    [
      '<!--[if !mso]><!--><a href="{{js}}"><!--<![endif]-->',
      '<!--[if !mso]><!--><a href="about:invalid"><!--<![endif]-->',
    ],
    ['<!--><a href="{{js}}">', '<!--><a href="about:invalid">'],
    ['<!-- <script> -->{{n}} < {{n}}', '<!-- <script> -->-5 < -5'],
  ],
  attributes: [
    ['<a title="{{s}}">', '<a title="a&lt;b&gt;&amp;&quot;c&#39;">'],
    ['<a title={{x}} id=a>', '<a title="a b" id=a>', 'a b'],
    ['<a title={{empty}} id=a>', '<a title="" id=a>'],
    ['<a class=a-{{x}}-b>', '<a class="a-c d-b">', 'c d'],
    ['<a title={{#if empty}}{{s}}{{/if}} id=a>', '<a title="" id=a>'],
    ['<a title="{{bold}}">', '<a title="&lt;b title=&quot;x&quot;&gt;a &amp; b&lt;/b&gt;">'],
    ['<a data-o="{{x}}">', '<a data-o="{&quot;a&quot;:[1]}">', { a: [1] }],
    ['<a data-o={{x}}>', '<a data-o="[{&quot;a&quot;:1}]">', [new Map([['a', 1]])]],
    [
      '<a data-o="{{x}}" data-p="{{list}}">',
      '<a data-o="https://a.test/" data-p="a,b">',
      new URL('https://a.test'),
    ],
    ['<a data-o="{{json x}}">', '<a data-o="{&quot;a&quot;:1}">', { a: 1 }],
    [
      '<meta name=description content="{{x}}">',
      '<meta name=description content="data: 5">',
      'data: 5',
    ],
  ],
  addresses: [
    ['<a href="{{url}}">', '<a href="https://example.com/a b?c=1&amp;d=2#e">'],
    ['<a href="{{x}}">', '<a href="tel:+1">', 'tel:+1'],
    ['<a HREF = "{{x}}">', '<a HREF = "about:invalid">', ' \x01JaVa\tScript:x'],
    ['<a href={{js}}>', '<a href="about:invalid">'],
    ['<a href="java{{x}}">', '<a href="about:invalid">', 'script:x'],
    ['<a href="&#106;ava{{x}}">', '<a href="about:invalid">', 'script:x'],
    ['<a href="{{x}}:{{n}}">', '<a href="about:invalid">', 'vbscript'],
    ['<a href="{{#each x}}{{.}}{{/each}}">', '<a href="about:invalid">', ['java', 'script:x']],
    ['<a href="{{x}}">', '<a href="about:invalid">', markup('&#106;avascript:x')],
    [
      '<a href="{{#if yes}}javascript:void(0){{else}}{{js}}{{/if}}">',
      '<a href="javascript:void(0)">',
    ],
    ['<a href="{{x}}">', '<a href="about:invalid">', 'data:image/png,'],
    ['<img src="{{x}}">', '<img src="data:image/png,">', 'data:image/png,'],
    ['<img src="data:{{x}};base64,{{n}}">', '<img src="data:image/png;base64,-5">', 'image/png'],
    ['<img src="data:{{x}};base64,{{n}}">', '<img src="about:invalid">', 'text/html'],
    [
      '<img srcset="/a/{{path}} 1x, {{url}} 2x">',
      '<img srcset="/a/a%20b/c%3Fd 1x, https://example.com/a%20b?c=1&amp;d=2#e 2x">',
    ],
    ['<img srcset="a.png 1x, {{js}} 2x">', '<img srcset="a.png 1x, about:invalid">'],
    [
      '<svg><a xlink:href="{{js}}"><set to="{{js}}"/>',
      '<svg><a xlink:href="about:invalid"><set to="about:invalid"/>',
    ],
    [
      '<meta http-equiv=refresh content="0;url={{js}}">',
      '<meta http-equiv=refresh content="0;url=about:invalid">',
    ],
    [
      '<a href="/u/{{path}}?q={{path}}#{{path}}">',
      '<a href="/u/a%20b/c%3Fd?q=a%20b%2Fc%3Fd#a%20b%2Fc%3Fd">',
    ],
    ['<a href="/{{x}}">', '<a href="/example.com">', '/example.com'],
    ['<a href="?q={{url path}}&n={{x}}">', '<a href="?q=a%20b%2Fc%3Fd&n=1e%2B21">', 1e21],
    ['<script src="{{x}}js/app.js"></script>', '<script src="../js/app.js"></script>', '../'],
  ],
  scripts: [
    [
      '<script>f({{n}}, {{yes}}, {{o}}, {{none}})',
      '<script>f(-5, true, {"a":[1,"\\u003c/script\\u003e"]}, null)',
    ],
    ['<script>f({{json o}})', '<script>f({"a":[1,"\\u003c/script\\u003e"]})'],
    [
      `<script>f('{{x}}', \`{{x}}\`)`,
      `<script>f('O\\u0027\\u0024\\u007b', \`O\\u0027\\u0024\\u007b\`)`,
      "O'${",
    ],
    ['<script>`${ {a: {{x}} }.a }{{x}}`', '<script>`${ {a: "a" }.a }a`', 'a'],
    [
      '<script>1-{{n}}; {{n}}.toFixed(); () => {{x}}',
      '<script>1- -5 ; (-5).toFixed(); () => ({})',
      {},
    ],
    ["<script>a = b / {{n}} / 2; /'/.test({{n}})", "<script>a = b / -5 / 2; /'/.test(-5)"],
    [
      '<script>if (a) /"/.test({{x}}) // it\'s {{x}}\n',
      '<script>if (a) /"/.test("\\n") // it\'s \\n\n',
      '\n',
    ],
    ['<script>"</{{x}}>"', '<script>"</\\u0061>"', 'a'],
    ['<script><!-- <script> </script>\n{{x}}', '<script><!-- <script> </script>\n"a"', 'a'],
    ['<script>[{{#each list}}{{.}}{{#unless @last}},{{/unless}}{{/each}}]', '<script>["a","b"]'],
    ['<script>a = {{x}}', '<script>a = {["__proto__"]:1}', JSON.parse('{"__proto__":1}')],
    [
      '<script type="application/ld+json">{"a":{{x}}, "b":"{{x}}"}',
      '<script type="application/ld+json">{"a":"\\"", "b":"\\u0022"}',
      '"',
    ],
    [
      '<script type=text/template><p>{{x}}</script>',
      '<script type=text/template><p>&lt;</script>',
      '<',
    ],
    [`<a onclick="f('{{x}}', {{x}})">`, `<a onclick="f('\\u0027', &quot;\\u0027&quot;)">`, "'"],
    ['<a onclick="f(&quot;{{x}}&quot;)">', '<a onclick="f(&quot;\\u0022&quot;)">', '"'],
    ['<a onclick=f({{x}})>', '<a onclick="f(&quot;a b&quot;)">', 'a b'],
    [
      '<a x-data="{a: {{x}} }" @click="{{x}}" hx-on:click="{{x}}">',
      '<a x-data="{a: &quot;a&quot; }" @click="&quot;a&quot;" hx-on:click="&quot;a&quot;">',
      'a',
    ],
    ['<a hx-trigger="every {{n}}s, {{x}}">', '<a hx-trigger="every -5s, invalid">', 'click[f()]'],
    [
      '<script type="text/plain">it\'s {{s}}</script>',
      `<script type="text/plain">it's ${data.s}</script>`,
    ],
    [
      '<script type=text/csv>{{x}}{{x}}</script>',
      '<script type=text/csv>!--<\\/script><\\!--<\\/script><</script>',
      '!--</script><',
    ],
    [
      '<script type="text/plain">a = {{x}}; f("{{x}}")',
      '<script type="text/plain">a = "\\""; f("\\u0022")',
      '"',
    ],
    ['<svg><script>f({{x}})</script>', '<svg><script>f("\\u003c")</script>', '<'],
  ],
  styles: [
    ...[
      '#fff',
      '12px',
      'rgb(0 0 0 / 50%)',
      'calc((1px + 2em) * 2)',
      '"Open Sans", serif',
      'url(/a.png?b&c)',
      'url( "a b.png" ) no-repeat',
      'red !important',
      '[full] 1fr',
    ].map((x) => ['<style>a{b:{{x}} }', `<style>a{b:${x} }`, x]),
    ...['a;b:c', 'a}', 'url(javascript:a)', 'expression(a)', '/* a', '"a', '</style>'].map((x) => [
      '<style>a{b:{{x}} }',
      '<style>a{b:invalid }',
      x,
    ]),
    ...['color: red', 'color: red; background: url(/a.png) !important;', '--a: 1px;\tb: 2'].map(
      (x) => [
        '<a style="{{x}}"><b style="a: b; {{x}}">',
        `<a style="${x}"><b style="a: b; ${x}">`,
        x,
      ],
    ),
    ...[
      'a: url(javascript:b)',
      'a: expression(b)',
      'behavior: url(a)',
      'a: b} c{d: e',
      'a: "b',
      'a: \\75rl(b)',
      '@import "a"',
    ].map((x) => ['<a style="{{x}}">', '<a style="invalid">', x]),
    ['<style>a{ {{x}} } {{x}}', '<style>a{ b: c } invalid', 'b: c'],
    ['<a style="{{x}}: b">', '<a style="invalid: b">', 'a: b; c'],
    ['<svg><style>a{b:{{x}} }', '<svg><style>a{b:url(c\\26 d) }', 'url(c&d)'],
    ['<a style="font:{{x}}">', '<a style="font:&quot;A&quot;">', '"A"'],
    [`<a style="content:'{{x}}'">`, `<a style="content:'\\27 '">`, "'"],
    [
      '<style>a{b:url({{x}}) url("{{js}}")}',
      '<style>a{b:url(a\\20 \\29 ) url("about:invalid")}',
      'a )',
    ],
  ],
  tags: [
    ['<input {{x}}>', '<input checked disabled>', 'checked disabled'],
    ['<input {{x}}>', '<input >', 'onfocus=f() autofocus'],
    ['<option{{x}}>', '<option selected>', 'selected'],
    ['<input {{x}}>', '<input class="a b">', markup('class="a b"')],
    ['<h{{x}}>a</h{{x}}>', '<h2>a</h2>', 2],
    ['<h{{x}}>', '<h6>', 'tml'],
    ['<a {{#each x}}{{@key}}="{{.}}" {{/each}}>', '<a rel="a" type="b" >', { rel: 'a', type: 'b' }],
    ['<script {{x}}="module">', '<script data-invalid="module">', 'type'],
    ['<my-tag{{x}}>', '<my-tag hidden>', 'hidden'],
    ['<a data-{{x}}="{{n}}">', '<a data-id="-5">', 'id'],
    ['<a {{x}}="{{n}}">', '<a data-invalid="-5">', 'onclick'],
    [
      '<a {{#if yes}}href="{{js}}"{{else}}hidden{{/if}}{{#if yes}} download{{/if}}>',
      '<a href="about:invalid" download>',
    ],
    [
      '<{{#if empty}}b{{/if}}{{#if yes}}a href="{{js}}"{{/if}} title="{{x}}">',
      '<a href="about:invalid" title="&quot;">',
      '"',
    ],
    [
      '<a class="a{{#if yes}}" style="b:url({{js}}){{/if}}">',
      '<a class="a" style="b:url(about:invalid)">',
    ],
    ['<{{{x}}} href="{{js}}">', '<a href="about:invalid">', 'a'],
  ],
  'raw tags': [
    ['<a href="{{{js}}}" onclick="{{{js}}}">', `<a href="${data.js}" onclick="${data.js}">`],
  ],
};

inEveryWay('handlebars', (render) => {
  describe.each(Object.entries(places))('in %s', (_, cases) => {
    it.each(cases)('%j prints %j', (source, expected, x) => {
      expect(render(source, { ...data, x }, auto)).toBe(expected);
    });
  });

  it.each([
    ['<a href="{{x}}">', data.js],
    ['<a href="/a" style="b:{{x}}">', 'a;b'],
    ['<a href="java{{x}}/{{x}}">', 'script:'],
    ['<a {{x}}>', 'onclick'],
    ['<h{{x}}>', 7],
  ])('fails under strict where %j would replace %j', (source, x) => {
    const error = errorOf(() => render(source, { x }, { ...auto, strict: true }));
    expect(error).toMatchObject({ code: 'unsafe-value', column: source.indexOf('{{') + 1 });
  });

  it('counts what it prints against limits', () => {
    const source = '<a href="{{x}}/{{x}}">';
    const limited = (output) => render(source, { x: 'abc' }, { ...auto, limits: { output } });
    expect(limited(18)).toBe('<a href="abc/abc">');
    expect(errorOf(() => limited(17)).code).toBe('output-limit');
  });
});

describe('refuses, at the tag and with advice', () => {
  it.each([
    ['<iframe srcdoc="{{x}}">', /srcdoc/],
    ['<a href="javascript:f({{x}})">', /javascript:/],
    ['<a href="data:text/html,{{x}}">', /data:/],
    ['<script>/{{x}}/.test(a)', /regular expression/],
    ['<script>if (a) {} /{{x}}/2', /regular expression/],
    ['<script>a++ /"/ {{x}}', /divides/],
    ['<script>window.{{x}}()', /literal/],
    ['<script>var chart{{x}} = 1', /literal/],
    ['<script>"\\\\{{x}}"', /backslash/],
    ['<script type="{{t}}">{{x}}', /type/],
    ['<a onclick="f(&{{x}})">', /&amp;/],
    ['<{{x}}>', /name an element/],
    ['<my-{{x}}>', /name an element/],
    ['<t{{x}}>', /name an element/],
    ['<tab{{x}} id=a>', /name an element/],
    ['<script {{a}} type="text/template">{{x}}', /type/],
    ['<script type="text/plain"></{{x}}', /end the script/],
    ['<a on{{x}}="f()">', /handler/],
    ['<a {{#if a}}title="{{else}}onclick="{{/if}}{{y}}">', /depends on a block/, '{{y}}'],
    ['{{#if x}}<a title="{{/if}}">', /different places/, '{{#if'],
    ['{{#each x}}<!--{{/each}}', /repeat/, '{{#each'],
    ['<svg><style><a title="</style>{{x}}', /svg/],
    ['<noscript><p title="</{{x}}>">', /noscript/],
    ['<!-- --{{x}}>', /comment/],
    ['<title></{{x}}>', /end the element/],
    ['<a title="{{> (x)}}">', /chosen while rendering/, '{{>'],
  ])('%j', (source, message, tag = '{{x}}') => {
    for (const make of [compile, precompile]) {
      const error = errorOf(() => make(source, { dialect: 'handlebars', partials: {}, ...auto }));
      expect(error).toMatchObject({ code: 'unsafe-place', column: source.indexOf(tag) + 1 });
      expect(error.reason).toMatch(message);
    }
  });
});
