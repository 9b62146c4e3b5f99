import { FileError } from '../file-error.js';
import { importFile } from '../modules/import-file.js';
import { readText } from '../text/read.js';
import { checkData } from './index.js';
import { isRecord } from './record.js';

export const isModuleFile = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);

/** The default export of a JavaScript file, which is run. */
export async function importData(path: string): Promise<object> {
  const text = readText(path);
  let data = (await importFile(path, 'this data')).default;
  // CommonJS that was compiled from an ES module.
  if (isRecord(data) && data.__esModule === true) data = data.default;
  data = await data;
  // CommonJS exports an empty object unless it says otherwise.
  const isEmpty = isRecord(data) && Object.keys(data).length === 0;
  if (data === undefined || (isEmpty && !/\bexport\s+default\b|\bmodule\.exports\b/.test(text)))
    throw new FileError('this file gives no data: it has no default export', path);
  return checkData(data, path);
}
