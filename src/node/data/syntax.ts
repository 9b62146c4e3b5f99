// Whether a text parses. Unlike a data file, it may have several documents, and any tags.
import * as yaml from 'js-yaml';
import * as jsonc from 'jsonc-parser';
import * as toml from 'toml-eslint-parser';
import { inWords } from './json.js';

export type Syntax = 'JSON' | 'JSON with comments' | 'JSON Lines' | 'YAML' | 'TOML';

export interface Fault {
  readonly offset: number;
  readonly reason: string;
}

function inJson(text: string, isLenient: boolean): Fault | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch {
    // The slower parser knows the place of a fault.
  }
  let fault: Fault | undefined;
  const onError = (code: jsonc.ParseErrorCode, offset: number): void =>
    void (fault ??= { offset, reason: inWords(code) });
  jsonc.visit(text, { onError }, { disallowComments: !isLenient, allowTrailingComma: isLenient });
  return fault;
}

function inJsonLines(text: string): Fault | undefined {
  for (const { 0: line, index } of text.matchAll(/^[^\n]*[^\s][^\n]*/gm)) {
    const fault = inJson(line, false);
    if (fault) return { ...fault, offset: index + fault.offset };
  }
  return undefined;
}

function inYaml(text: string): Fault | undefined {
  const anyTag = [yaml.strTag, yaml.seqTag, yaml.realMapTag].flatMap((tag) =>
    ['!', 'tag:'].map((tagName) => ({ ...tag, tagName, matchByTagPrefix: true })),
  );
  try {
    yaml.loadAll(text, {
      schema: yaml.CORE_SCHEMA.withTags(yaml.mergeTag, yaml.realMapTag, ...anyTag),
      maxTotalMergeKeys: 1e7,
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    return { offset: Math.min(error.mark?.position ?? 0, text.length), reason: error.reason };
  }
}

function inToml(text: string): Fault | undefined {
  try {
    toml.parseTOML(text, { tomlVersion: 'latest' });
    return undefined;
  } catch (error) {
    if (!(error instanceof toml.ParseError)) throw error;
    return { offset: error.index, reason: error.message };
  }
}

export function syntaxFaultIn(text: string, syntax: Syntax): Fault | undefined {
  try {
    if (syntax === 'YAML') return inYaml(text);
    if (syntax === 'TOML') return inToml(text);
    return syntax === 'JSON Lines' ? inJsonLines(text) : inJson(text, syntax !== 'JSON');
  } catch (error) {
    // It is nested too deep for these parsers, which says nothing of its readers.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
