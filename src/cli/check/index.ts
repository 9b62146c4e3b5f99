import { FileError } from '../../node/file-error.js';
import { ModuleConfigs } from '../../node/modules/module-configs.js';
import { writeStandardOutput } from '../../node/output/descriptors.js';
import { sendWarningsTo } from '../../runtime/errors/warnings.js';
import { readArguments } from '../arguments/index.js';
import { dataFlags, dataHelp, readData } from '../data/index.js';
import { Problems } from '../reporting/problems.js';
import { complain, type Problem } from '../reporting/report.js';
import { findSources } from '../sources.js';
import { readTemplateFlags, templateFlags, templateHelp } from '../arguments/template-flags.js';
import { dialectOfFile } from '../../dialects/index.js';
import { warnOfUnusedFlags } from '../arguments/unused-flags.js';
import { checkData } from './data.js';
import { summaryOf } from './summary.js';
import { checkTemplates } from './templates.js';

const help = `Usage: flong check SRC... [OPTION...]

Finds syntax errors, unknown filters, missing includes, likely slips, and values that
escaping for HTML does not protect. With data, it also finds the names that the data lacks.

${dataHelp}      --json             Print the findings as JSON, on standard output
${templateHelp}`;

const flags = { ...dataFlags, ...templateFlags, json: { type: 'boolean' } } as const;

export async function checkCommand(args: string[]): Promise<number> {
  const parsed = readArguments(args, flags, help);
  const { values, positionals } = parsed;
  const options = readTemplateFlags(values);
  const errors = new Problems();
  const warnings = new Problems();
  sendWarningsTo((warning) => warnings.add([warning]));

  const hasData = values.data ?? values.set ?? values['set-json'] ?? values.env ?? values.each;
  const data = hasData && (await readData(parsed, options.encoding).catch(errors.take));

  const checked = errors.attempt(() => {
    const files = findSources(positionals, options.dialect);
    if (files.length === 0) throw new FileError('no templates are here', positionals.join(', '));
    warnOfUnusedFlags(
      values,
      files.map(({ path }) => options.dialect ?? dialectOfFile(path)),
    );
    const sources = { files, optionsOf: new ModuleConfigs(options, true).of };
    return { ...sources, templates: checkTemplates(sources, { errors, warnings }) };
  });
  if (data && checked) {
    const source = { each: values.each, encoding: options.encoding };
    await checkData(checked.templates, data, source, { errors, warnings }).catch(errors.take);
  }

  if (values.json) {
    const findings = [
      ...errors.all.map((each) => toJson(each, 'error')),
      ...warnings.all.map((each) => toJson(each, 'warning')),
    ];
    writeStandardOutput(JSON.stringify(findings, null, 2) + '\n');
  } else {
    complain(summaryOf(errors.all, warnings.all, checked));
  }
  return errors.all.length > 0 ? 1 : 0;
}

function toJson(
  { code, filename, line, column, reason }: Problem,
  severity: 'error' | 'warning',
): object {
  return { severity, code, filename, line, column, message: reason };
}
