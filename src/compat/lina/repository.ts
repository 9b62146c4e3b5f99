import { isAbsolute, join } from 'node:path';
import { OutsideRootError } from '../../engine/link/partials.js';
import { fileInside } from '../../node/includes/loader.js';
import { readText } from '../../node/text/read.js';
import { TemplateException } from './exceptions.js';
import { IncludeHandler, Template } from './template.js';

/** Reads templates from a folder, and never from outside it. */
export class TemplateRepository extends IncludeHandler {
  constructor(
    private readonly directory: string,
    private readonly suffix = '',
    private readonly options: { readonly encoding?: string | undefined } = {},
  ) {
    super();
  }

  override Get(name: string): Template {
    const file = name + this.suffix;
    const filename = isAbsolute(file) ? file : join(this.directory, file);
    try {
      fileInside(this.directory, filename);
      return new Template(readText(filename, this.options.encoding), this, { filename });
    } catch (cause) {
      const why =
        cause instanceof OutsideRootError
          ? `"${name}" is outside the repository's folder`
          : (cause as Error).message;
      throw Object.assign(new TemplateException(why), { cause });
    }
  }
}
