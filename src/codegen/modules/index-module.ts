import * as b from '../syntax/builders.js';
import { print } from '../syntax/print.js';
import { declare, importDefault, type Format } from '../syntax/statements.js';
import { moduleOf } from './stored-module.js';

/** A relative path as a specifier. Those of ES modules are URLs. */
export function specifierOf(path: string, format: Format): string {
  const relative = path.startsWith('../') ? path : './' + path;
  return format === 'cjs' ? relative : relative.replace(/[%#?\\\t\n\r]/g, encodeURIComponent);
}

/** A module whose default export holds each template's render function, under its path. */
export function indexModule(
  names: readonly string[],
  format: Format,
): { code: string; types: string } {
  const templates = b.id('templates');
  const entries = names.map((name, index) => [name, b.id(`template${index + 1}`)] as const);
  const imports = entries.map(([name, local]) =>
    importDefault(format, local, specifierOf(name + '.js', format)),
  );
  const code = print(
    moduleOf(format, [...imports, declare('const', templates, b.object(entries))], templates),
  );

  const members = names.map((name) => {
    const module = `typeof import(${b.quote(`./${name}.js`)})`;
    return `  readonly ${b.quote(name)}: ${module}${format === 'esm' ? '.default' : ''};\n`;
  });
  const exported = format === 'esm' ? 'export default templates;' : 'export = templates;';
  return { code, types: `declare const templates: {\n${members.join('')}};\n${exported}\n` };
}
