// Some builds of TypeScript's own extension can serve templates, once they are told of them.
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { extensions as installed, type Disposable } from 'vscode';
import { extensions } from './server.js';

/** The part of `typescript/vscode`'s `ExtensionAPI` that is used here. */
interface TypeScriptExtension {
  onLanguageServerInitialized(listener: (sdk: { packageJsonPath?: string }) => void): Disposable;
  registerContentMappers(id: string, contributions: { extensions: string[] }[]): Disposable;
}

const suits = (api: Partial<TypeScriptExtension> | undefined): api is TypeScriptExtension =>
  typeof api?.registerContentMappers === 'function' &&
  typeof api.onLanguageServerInitialized === 'function';

/**
 * If such an extension is active, tells `onServing` the folder of each TypeScript that it starts.
 * It never activates one: that extension starts only for scripts.
 */
export function handOver(onServing: (typescript: string) => void): Disposable[] | undefined {
  const api = installed.all
    .filter(({ isActive }) => isActive)
    .map(({ exports }) => exports as Partial<TypeScriptExtension> | undefined)
    .find(suits);
  return (
    api && [
      api.registerContentMappers('flong', [{ extensions }]),
      api.onLanguageServerInitialized(({ packageJsonPath }) => {
        if (packageJsonPath) onServing(realpathSync(dirname(packageJsonPath)));
      }),
    ]
  );
}
