import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ imports only from the rows below its own. */
const layers = [
  ['cli'],
  ['plugin', 'mapper', 'compat'],
  ['node'],
  ['engine'],
  ['codegen', 'interpret', 'types'],
  ['optimise', 'escape', 'wait'],
  ['dialects'],
  ['ir', 'hash'],
  ['runtime'],
];

const backEnds = ['codegen', 'interpret', 'types', 'optimise', 'escape', 'wait'];
/** These know a call by its traits, and no function that only some dialects use. */
const general = [...backEnds, 'ir'];
// The escapers in filters/quote are the formats' own, and the declared types take a name's case from filters/case.
const ofDialects = '/runtime/(calls/|lambdas|user-filter|data/mappings|filters/(?!quote|case))';
const readFiles = ['cli', 'plugin', 'mapper', 'node', 'compat/thot'];

function importRule(folder) {
  const [top] = folder.split('/');
  const row = layers.findIndex((layer) => layer.includes(top));
  const above = layers
    .slice(0, row + 1)
    .flat()
    .filter((other) => other !== top);
  const forbid = (regex, message) => ({ regex, message });
  const within = (folders) => `^(\\.\\./){${folder.split('/').length},}(${folders.join('|')})/`;
  const patterns = [
    above.length > 0 && forbid(within(above), 'Imports point down the layers only.'),
    backEnds.includes(top) && forbid(within(['dialects']), 'No back end knows a dialect.'),
    general.includes(top) && {
      ...forbid(ofDialects, "No pass or back end imports a dialect's runtime."),
      allowTypeImports: true,
    },
    !readFiles.includes(folder) && forbid('^node:|/node/', 'This code must run in browsers.'),
    top === 'runtime' && forbid('^[^.]', 'The runtime has no dependencies.'),
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: ['src/compat/lina/repository.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist', 'test/frozen/format-*', '**/__snapshots__'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      // Errors are caught as unknown, and passed on or translated.
      '@typescript-eslint/only-throw-error': ['error', { allowThrowingUnknown: true }],
    },
  },
  // A shim stands for a package of CommonJS, whose types are loose and global.
  {
    files: ['shims/**'],
    rules: Object.fromEntries(
      ['no-require-imports', 'no-explicit-any', 'no-empty-object-type'].map((rule) => [
        `@typescript-eslint/${rule}`,
        'off',
      ]),
    ),
  },
  // Escapers are about control characters.
  {
    files: ['src/runtime/{places,retired}/*', 'src/escape/**'],
    rules: { 'no-control-regex': 'off' },
  },
  // There, `any` is how a check says that it cannot know.
  { files: ['src/types/check/rules/*'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  [...layers.flat(), 'compat/thot', 'runtime/retired'].map(importRule),
  {
    files: [...general, 'engine', 'node'].map((folder) => `src/${folder}/**`),
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ":matches(BinaryExpression[operator=/^[!=]==?$/], SwitchStatement, CallExpression[callee.property.name=/^(has|get|includes)$/]) > :matches([name='callee'], MemberExpression[property.name='callee'])",
          message: 'Read the traits of a call, and not which function it is: see ir/traits.ts.',
        },
      ],
    },
  },
);
