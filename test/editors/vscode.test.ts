// The packed extension in a real VS Code: code-server, on the loopback address.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { browser } from '../support/browser.js';
import { found, installed, shopFiles } from '../support/editors.js';
import { checkout, project } from '../support/project.js';

const codeServer = found(process.env.CODE_SERVER ?? 'code-server');

const settings = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'chat.disableAIFeatures': true,
  'emmet.showExpandedAbbreviation': 'never',
  'git.enabled': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'security.workspace.trust.startupPrompt': 'always',
  'editor.minimap.enabled': false,
  'editor.wordBasedSuggestions': 'off',
  'editor.bracketPairColorization.enabled': false,
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 100,
};

/** In place of a build of TypeScript's extension that takes mappers. It starts where a file `served` is. */
const standIn = {
  'package.json': JSON.stringify({
    name: 'stand-in',
    publisher: 'test',
    version: '1.0.0',
    engines: { vscode: '^1.91.0' },
    main: 'main.js',
    activationEvents: ['workspaceContains:served'],
  }),
  'main.js': `const root = require('vscode').workspace.workspaceFolders[0].uri.fsPath;
    const note = (text) => require('fs').writeFileSync(root + '/served', text);
    exports.activate = () => (note('active'), {
      registerContentMappers: (id, given) => (note(JSON.stringify(given)), { dispose() {} }),
      onLanguageServerInitialized: (listener) =>
        (listener({ packageJsonPath: root + '/node_modules/typescript/package.json' }), { dispose() {} }),
    });`,
};

/** A project whose TypeScript only writes a file `ran`. */
function watched(files) {
  const own = project({ ...shopFiles, ...files });
  own.write({
    'node_modules/typescript/package.json': '{ "version": "7.1.0" }',
    'node_modules/typescript/bin/tsc': `require('fs').writeFileSync(${JSON.stringify(own.path('ran'))}, '')`,
  });
  return own;
}

const soon = (read) => expect.poll(read, { timeout: 40_000, interval: 200 });

describe.skipIf(!codeServer)('VS Code', () => {
  let home, server, address;

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'flong-editor-'));
    mkdirSync(join(home, 'User'));
    writeFileSync(join(home, 'User/settings.json'), JSON.stringify(settings));
    for (const [name, text] of Object.entries(standIn)) {
      mkdirSync(join(home, 'extensions/stand-in'), { recursive: true });
      writeFileSync(join(home, 'extensions/stand-in', name), text);
    }
    const vsix = join(home, 'flong.vsix');
    execFileSync('npm', ['run', 'vsix', vsix], { cwd: checkout });
    // It needs the newer Node that is installed beside it.
    const PATH = dirname(codeServer) + delimiter + process.env.PATH;
    const env = { PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
    const flags = [
      '--user-data-dir',
      home,
      '--extensions-dir',
      join(home, 'extensions'),
      '--disable-telemetry',
      '--disable-update-check',
    ];
    execFileSync(codeServer, [...flags, '--install-extension', vsix], { env });
    const serving = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-proxy'];
    server = spawn(codeServer, [...flags, ...serving], { env, detached: true });
    let log = '';
    address = await new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error(log)));
      server.stdout.on('data', (chunk) => {
        const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec((log += chunk)) ?? [];
        if (url) resolve(url);
      });
    });
  });

  afterAll(() => {
    if (server) process.kill(-server.pid, 'SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  async function editorAt(folder, isTrusted = true) {
    const page = await browser.newPage({ viewport: { width: 900, height: 520 } });
    onTestFinished(() => page.close());
    await page.route(
      (url) => !url.href.startsWith(address),
      (route) => route.abort(),
    );
    await page.goto(`${address}?folder=${folder}`);
    await page.getByRole('button', { name: isTrusted ? /^Yes, I trust/ : /^No, I don't/ }).click();
    const texts = (selector) => async () =>
      (await page.locator(selector).allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');
    const tab = texts('.tab.active');
    async function pick(text, shown) {
      await page.keyboard.press('Control+p');
      await page.locator('.quick-input-box input').fill(text);
      await page.locator('.quick-input-list .monaco-list-row', { hasText: shown }).first().click();
    }
    return {
      page,
      texts,
      tab,
      run: (command) => pick(`>${command}`, command),
      goTo: (line, column) => pick(`:${line}:${column}`, `${line}`),
      problems: texts('.markers-panel .marker-message'),
      notices: texts('.notification-list-item-message'),
      async open(name) {
        await page.getByRole('treeitem', { name, exact: true }).click();
        await soon(tab).toContain(name);
        await page.locator('.editor-instance .view-lines').click();
      },
    };
  }

  test('a template has errors, completion, hover, definitions and renaming', async () => {
    const { path, read } = installed(shopFiles);
    const { page, texts, tab, run, goTo, open, problems } = await editorAt(path());
    await open('mail.hbs');
    await run('View: Toggle Problems');
    await soon(problems).toMatch(/'prize'.*Did you mean 'price'[^]*"payed"/);

    await goTo(2, 21);
    await page.keyboard.press('F2');
    await page.locator('.rename-input').fill('fullName');
    await page.keyboard.press('Enter');
    await soon(() => read('order.ts') + read('mail.hbs') + read('footer.hbs')).toMatch(
      /fullName: string([^]*r\.fullName}}){2}/,
    );

    await open('mail.hbs');
    await goTo(4, 30);
    await run('Trigger Suggest');
    await soon(texts('.suggest-widget .label-name')).toBe('price');
    // This makes docs/editor.png.
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    expect(await texts('#status\\.problems')()).toMatch(/^\s*2\s+0/);
    for (const key of ['Escape', 'Delete', 'Delete', 'Delete']) await page.keyboard.press(key);
    await page.keyboard.type('i');
    await soon(texts('.suggest-widget.visible .label-name')).toBe('price');
    await page.keyboard.press('Enter');
    await soon(() => read('mail.hbs')).toContain('{{currency price "EUR"}}');

    await goTo(6, 9);
    await run('Show or Focus Hover');
    await soon(texts('.monaco-hover')).toContain('Whether two values are equal');
    await page.keyboard.press('Escape');
    await goTo(7, 7);
    await page.keyboard.press('F12');
    await soon(tab).toContain('footer.hbs');

    // A change to the types reaches the template.
    await open('order.ts');
    await goTo(3, 11);
    await page.keyboard.insertText("'payed' | ");
    await open('mail.hbs');
    await soon(problems).not.toContain('payed');
    // The client starts a crashed server again, and its notice soon hides.
    await run('Notifications: Show Notifications');
    await soon(texts('.notifications-center-header-title')).toMatch(/no new/i);
  });

  test('an untrusted workspace gets colours and comments, and none of its code runs', async () => {
    const tags = {
      thot: '%%PORT.upper%%',
      luigi: '%{PORT | upper}',
      lina: '{{PORT:upper}}',
      mustache: '{{PORT}}',
    };
    const files = Object.entries(tags).map(([ending, tag]) => [
      `a.yaml.${ending}`,
      `# note\nkey: "text ${tag}"\n`,
    ]);
    const { path, read, has } = watched(Object.fromEntries(files));
    const { page, open, goTo, texts, run } = await editorAt(path(), false);
    const colourOf = (text) =>
      page.locator('.view-line span span', { hasText: text }).first().getAttribute('class');
    for (const [name] of files) {
      await open(name);
      await soon(texts('#status\\.editor\\.mode')).toMatch(/^\s*\w+ \(YAML\)/);
      const colours = async () =>
        new Set(await Promise.all(['note', 'key', 'text', 'PORT'].map(colourOf))).size;
      await soon(colours).toBe(4);
    }
    await goTo(2, 1);
    await page.keyboard.press('Control+/');
    await soon(() => read('a.yaml.mustache')).toContain('{{! key');
    expect(has('ran')).toBe(false);

    await run('Workspaces: Manage Workspace Trust');
    await page
      .getByRole('button', { name: /^Trust/ })
      .first()
      .click();
    await soon(() => has('ran')).toBe(true);
  });

  test("where TypeScript's own extension serves the project, no second server starts", async () => {
    const { path, read, has } = watched({ served: '' });
    const { open } = await editorAt(path());
    await soon(() => read('served')).toBe('active');
    await open('mail.hbs');
    await soon(() => read('served')).toContain('".hbs"');
    await open('footer.hbs');
    expect(has('ran')).toBe(false);
  });

  test('what is missing is told once', async () => {
    const { path } = installed({ ...shopFiles, 'tsconfig.json': '{}' }, 'typescript');
    const { open, run, notices } = await editorAt(path());
    await open('mail.hbs');
    await soon(notices).toMatch(/typescript@7\.1.*"contentMappers"/);
    await run('Notifications: Clear All Notifications');
    await open('footer.hbs');
    await open('mail.hbs');
    await run('Notifications: Show Notifications');
    // The editor has passing notices of its own, such as "Activating Extensions...".
    await soon(notices).toBe('');
  });
});
