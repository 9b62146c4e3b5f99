import { expect, test } from 'vitest';
import { found, installed, shopFiles } from '../support/editors.js';
import { blocksOf } from '../support/manual.js';

const neovim = found(process.env.NEOVIM ?? 'nvim');

test.skipIf(!neovim)("the manual's lines give Neovim a template's errors", () => {
  const [, , , lines] = blocksOf('docs/editors.md').find(([, file]) => file === 'init.lua');
  const { run } = installed({
    ...shopFiles,
    'init.lua': lines,
    'show.lua': `vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
      for _, each in ipairs(vim.diagnostic.get(0)) do io.write(each.lnum + 1, ' ', each.message, '\\n') end
      vim.cmd('qall')`,
  });
  const { stdout } = run(neovim, ['--headless', '-u', 'init.lua', 'mail.hbs', '-S', 'show.lua']);
  expect(stdout).toMatch(/^4 .*'prize'.*\n6 .*"payed"/);
});
