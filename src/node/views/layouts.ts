import { dirname, extname, join, resolve } from 'node:path';
import { dialectOfFile, extensionsLike } from '../../dialects/index.js';
import { OutsideRootError } from '../../engine/link/partials.js';
import { outsideRoot } from '../../runtime/errors/catalogue.js';
import { FileError } from '../file-error.js';
import { isInside } from '../folder.js';
import { fileInside } from '../includes/loader.js';

/**
 * A layout is a template with the page's extension, since a request may have chosen its name. The
 * option, which is trusted, may also name a file of another dialect.
 */
export function findLayout(
  name: string,
  page: string,
  views: readonly string[],
  isTrusted: boolean,
): string {
  const roots = views.length > 0 ? views : [dirname(page)];
  const endings = extensionsLike(extname(page));
  const isTemplate = endings.includes(extname(name)) || (isTrusted && dialectOfFile(name));
  const files = [...endings.map((ending) => name + ending), ...(isTemplate ? [name] : [])];
  const places = [
    ...roots.map((root) => [root, join(root, 'layouts')]),
    ...roots.filter((root) => isInside(root, page)).map((root) => [root, dirname(page)]),
    ...roots.map((root) => [root, root]),
  ] as [root: string, folder: string][];
  const candidates = places
    .flatMap(([root, folder]) => files.map((file) => [root, resolve(folder, file)] as const))
    .filter(([root, path]) => isInside(root, path));
  try {
    if (candidates.length === 0) throw new OutsideRootError();
    for (const [root, path] of candidates) if (fileInside(root, path)) return path;
  } catch (error) {
    throw error instanceof OutsideRootError ? outsideRoot([{ name: page, text: '' }, 0, 0]) : error;
  }
  throw new FileError(
    `its layout "${name}" is no ${endings[0]} file in the views folder or its layouts folder`,
    page,
  );
}
