// Scripts are judged by running them in Bash.
import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/index.js';
import { hasBash } from '../support/readers.js';
import { errorOf, ways } from '../support/ways.js';

/** `@` is a tag, and `@@` is `@`. */
const sourceOf = (script) =>
  script
    .replace(/@@?/g, (found) => (found === '@' ? '{{v}}{{! }}' : '@'))
    .replaceAll('{{{', '{ {{~');

const optionsOf = (partials = {}) => ({ dialect: 'handlebars', escape: 'auto:shell', partials });

function rendered(script, v) {
  const [first, ...rest] = Object.values(ways).map((way) =>
    way(sourceOf(script), optionsOf())({ v }),
  );
  for (const other of rest) expect(other).toBe(first);
  return first;
}

/** What a script prints. A command `ran` adds to that, even within a substitution. */
function run(script, shell = 'bash') {
  const start = 'exec 3>&1; ran() { echo RAN >&3; }\n';
  return spawnSync(shell, ['-c', start + script], { encoding: 'utf8', input: '' }).stdout;
}

describe.skipIf(!hasBash)('in Bash', () => {
  it.each([
    '[[ @ -gt 3 ]] && echo 7',
    '[[ 3 -lt "@" ]] && echo 7',
    "[[ -n a && ( '@' -ne 3 ) ]] && echo 7",
    '[[ a == a &&\n @ -ge 3 ]] && echo 7',
    '[[ ${none:-@} -gt 3 ]] && echo 7',
    '[[ @ {{#if v}}-gt{{else}}-lt{{/if}} 3 ]] && echo 7',
    'let n=@; echo $n',
    'if true; then let "n = @"; fi; echo $n',
    'echo $(case a in a) let n=@; echo $n;; esac)',
    'A=1 2>/dev/null builtin let n=@; echo $n',
    'declare -i n=@; echo $n',
    'f() { local -ri m=1 n="@"; echo $n; }; f',
    'declare -i n\nn+=@; echo $n',
    'f() { n=@; }; typeset -i n; f; echo $n',
    'declare -i n; for n in @; do echo $n; done',
    'declare -ai a=(1 @); echo ${a[1]}',
    'a=([@]=1); echo ${!a[*]}',
    'a+=(\n  [ "@" ]=1\n); echo ${!a[*]}',
    'OPTIND=@; echo $OPTIND',
    'a=(1); unset "a[@]"; echo 7',
    'a=01234567; echo ${a:@}',
  ])('%j takes a whole number only', (script) => {
    const attack = 'x[$(ran)]';
    // The control: the value, however it is quoted, runs here.
    const control = script
      .replace(/'@'|@/, '$attack')
      .replace(/\{\{#if v\}\}|\{\{else.*if\}\}/g, '');
    expect(run(`x=(1); attack='${attack}'\n${control}`)).toContain('RAN');
    expect(run(rendered(script, 7))).toBe('7\n');
    expect(errorOf(() => rendered(script, attack)).code).toBe('unsafe-value');
  });

  it.each([
    ['[[ -v @ ]] || echo no', 'x[$(ran)]'],
    ['[ -v "@" ] || echo no', 'x[$(ran)]'],
    ['x=(1); unset @; echo no', 'x[$(ran)]'],
    ['read -r -p "$" @ <<< no; echo $x', 'x[$(ran)]'],
    ['printf -v @ no; echo $x', 'x[$(ran)]'],
    ['declare @; echo no', 'x[$(ran)]=1'],
    ['x=no; declare -n r=@; echo $r', 'x[$(ran)]'],
    ['declare -a a=@; echo no', '($(ran))'],
    ['a=(); declare a=@; echo no', '(<(ran))'],
    ['declare -A m=([@]=no); echo ${m[x]}', 'x[$(ran)]'],
    ['declare -A m; m["@"]=no; echo ${m[x]}', 'x[$(ran)]'],
  ])('%j refuses %j, which Bash would evaluate', (script, attack) => {
    expect(run(rendered(script, 'x'))).toBe('no\n');
    expect(errorOf(() => rendered(script, attack)).code).toBe('unsafe-value');
  });

  it.each([
    ['@=80; echo $PORT', 'PORT', '80', 'a b'],
    ['APP_@=1; echo $APP_2X', '2X', '1', 'a;ran'],
    ['@A=1; @A+=2; echo $A', '', '12', '1'],
    ['@_@=1; echo $a_a', 'a', '1', '1'],
    ['@[1]=2; echo ${a[1]}', 'a', '2', ''],
    ['@=(1 2); echo ${a[1]}', 'a', '2', 'RANDOM'],
    ['export "@=1"; echo $a', 'a', '1', 'a=b'],
    ['{{#if v}}export {{/if}}@=1; echo $a', 'a', '1', '-'],
    ['@() { echo 1; }; f', 'f', '1', 'ran;f'],
    ['do_@ () { echo 1; }; do_f', 'f', '1', '$f'],
    ['function @ { echo 1; }; f', 'f', '1', ''],
    ['for @ in 1; do echo $i; done', 'i', '1', 'i j'],
    ['echo {1..@}', 3, '1 2 3', '3};ran'],
    ['echo a{@..e}', 'c', 'ac ad ae', 'cd'],
    ['for i in {1..5..@}; do printf $i; done; echo', 2, '135', ''],
    ['f=a.txt; cat <<E\n${f%@}\nE', '.txt', 'a', '*'],
    ['HOME=/h; echo ~@', '/a  $b', '/h/a  $b', '$(ran)'],
  ])('%j takes %j bare', (script, value, expected, misfit) => {
    expect(run(rendered(script, value))).toBe(expected + '\n');
    expect(errorOf(() => rendered(script, misfit)).code).toBe('unsafe-value');
  });

  const awkward = `a  *"'}$(ran)\\\`ran\`[b]/&`;

  it.each([
    'f=@x; printf %s "${f%x}"',
    'g=@; f=$g$g; printf %s "${f%@}"',
    'g=@; f=$g$g; h=${f##@}; printf %s "$h"',
    'printf %s "${@@:-@}"',
    'printf %s "${1-@}${#}" | { IFS= read -r line; printf %s "${line%0}"; }',
    ': "${N:=\'a b\'}"\nprintf %s @',
    'f=ab; : "${f%\'b\'}"; printf %s @',
    'printf %s "$(case a in a) printf %s @;; esac)"',
    'n=@; printf %s "$n"',
  ])('%j gives any value back, in sh too', (script) => {
    for (const shell of ['bash', 'sh']) expect(run(rendered(script, awkward), shell)).toBe(awkward);
  });

  it.each([
    '[[ @ == @ ]] && [ @ != 1 ] && printf %s @',
    'f=x; printf %s "${f/x/@}"',
    'printf %s "${a[@@]:-@}"',
    'a=(@); printf %s "${a[0]}"',
    'f() { local n=@; printf %s "$n"; }; f',
    'read -rp @ n <<< @; printf %s "$n"',
    'let n=1; printf %s @',
    'for n in @; do printf %s "$n"; done',
  ])('%j gives any value back', (script) => {
    expect(run(rendered(script, awkward))).toBe(awkward);
  });

  describe.each([
    'x=$(cat <<EOF\n@\nEOF\n); echo "$x"',
    "cat <(cat <<'EOF'\n@\nEOF\n)",
    'echo "$(cat <<-EOF\n\t@\n\tEOF\n)"',
  ])('%j', (script) => {
    it.each(['EOF)', 'a\nEOF )\nran', 'EOFx)'])('refuses %j, at which Bash would stop', (value) => {
      expect(errorOf(() => rendered(script, value)).code).toBe('unsafe-value');
    });

    it.each(['EOF x', 'a) EOF)'])('holds %j', (value) => {
      expect(run(rendered(script, value))).toBe(value + '\n');
    });
  });

  it('a here-document outside a substitution holds EOF)', () => {
    expect(run(rendered('cat <<EOF\n@\nEOF\n', 'EOF)'))).toBe('EOF)\n');
  });

  it("the template's own EOF) ends its here-document", () => {
    expect(run(rendered('x=$(cat <<EOF\na\nEOF)\necho @', ';ran'))).toBe(';ran\n');
  });
});

it.each([
  ['true\n: "${N:=\'a}b\'}"\n\necho {{v}}', {}, 'line 2.'],
  ['true\n{{! a }}\necho it`s\necho {{v}}', {}, 'line 3.'],
  ['{{> p}}\necho {{v}}', { p: "\necho $'\\''\n" }, 'line 2 of p.'],
])('the refusal of %j names the line of its cause', (source, partials, line) => {
  const { reason } = errorOf(() => compile(source, optionsOf(partials)));
  expect(reason).toContain(`The cause is the text on ${line}`);
});

describe.skipIf(!hasBash)('a bare number', () => {
  it.each([
    ['s=abcdef; echo ${s:@} "${s:@:2}"', -3, 'def de'],
    ['n=5; echo $((n-@))', -3, '8'],
    ['exec @>&1; echo a >&9', 9, 'a'],
    ['{ echo a >&9; } @>&1', 9, 'a'],
    ['echo @>&1', 9, '9'],
  ])('in %j, with %j, prints %j', (script, value, printed) => {
    expect(run(rendered(script, value))).toBe(printed + '\n');
  });
});

it('keeps a substitution out of a prompt', () => {
  expect(() => rendered('PS4=@; set -x; :', '$(ran)')).toThrow(/Bash evaluates it/);
});

it.skipIf(!hasBash)('a default in a here-document takes what needs no quotes', () => {
  const script = 'cat <<E\n${none:-@}\nE';
  for (const shell of ['bash', 'sh'])
    expect(run(rendered(script, 'https://a.test:80/b c'), shell)).toBe('https://a.test:80/b c\n');
  expect(() => rendered(script, '}$(ran)')).toThrow(/shells differ/);
});
