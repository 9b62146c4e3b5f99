import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const files = {
  'env.test': 'name=Ada\nunused=1',
  'vars.ini': 'name = all\n[staging]\nname = stage',
  plain: 'name=file',
  'a.txt': 'A %%NAME%%\n',
  'b.txt': 'B {{NAME.upcase}}',
};

test.each([
  ['-e env.test', 'Hi Ada\n'],
  ['-e plain', 'Hi file\n'],
  ['--env-var-file vars.ini', 'Hi all\n'],
  ['-f vars.ini -e staging', 'Hi stage\n'],
  ['-f vars.ini --environment staging', 'Hi stage\n'],
  ['-e env.test a.txt b.txt', 'A Ada\nB ADA\n'],
  ['--allow-missing', 'Hi \n'],
  ['-e plain -v -d --no-verbose --no-debug', 'Hi file\n'],
])('thot %s prints %j', (line, expected) => {
  expect(project(files).thot(line, { input: 'Hi %%NAME%%' })).toEqual(printed(expected));
});

test('it reads the dotfiles, and the nearer one wins', () => {
  const { thot } = project({ 'home/.thot.env': 'a=home\nb=home', '.thot.env': 'b=here' });
  expect(thot('', { input: '%%A%% %%B%%' })).toEqual(printed('home here\n'));
});

test('-v and -d report on standard error, without values', () => {
  for (const flag of ['-v', '-d']) {
    const { stdout, stderr } = project(files).thot(`${flag} -e env.test a.txt`);
    expect(stdout).toBe('A Ada\n');
    expect(stderr).toContain('env.test');
    expect(stderr).not.toContain('Ada');
  }
});

test.each([
  ['-e env.test a.txt -', 1, '<stdin>:2:1: unknown key: OTHER'],
  ['-e no.such', 1, 'no.such: cannot read it'],
  ['none.txt', 1, 'none.txt: cannot read it'],
  ['--nope', 2, 'unknown option --nope'],
])('thot %s exits %i, and prints nothing', (line, status, message) => {
  expect(project(files).thot(line, { input: 'a\n%%OTHER%%' })).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('it tells its options', () => {
  expect(project().thot('--help')).toEqual(printed(expect.stringContaining('Usage: thot')));
});
