// `flong/runtime`: what precompiled modules import. These names and their behaviour are a stored
// format. Add to them; never change or remove one.
export { blankSource } from './errors/blank-source.js';
export { drain, view } from './buffer/chunk.js';
export { withOutputs } from './buffer/encode.js';
export { streamed } from './buffer/writer.js';
export { buffered } from './buffer/hot.js';
export {
  encoded,
  escaping,
  put8,
  put16,
  putEncoded,
  putEscaped8,
  putEscaped16,
  putNumber8,
  putNumber16,
  putResult8,
  putResult16,
} from './buffer/put.js';
export { spendIteration, spendOutput, startBudget } from './budget.js';
export {
  asCondition,
  holdsOrIsZero,
  keysOf,
  noList,
  unlessEmpty,
  valuesOf,
} from './calls/blocks.js';
export {
  isNewContext,
  mergeContext,
  orNoContext,
  outerItem,
  read,
  readIfTruthy,
  readKey,
  readRequired,
} from './calls/contexts.js';
export { callAsFilter, callField, callHelper, giveNothing, helperFrom } from './calls/helpers.js';
export { toMarkup } from './markup.js';
export { blocksFor, optionsFor } from './calls/options.js';
export { routePartial, routeWithBlock } from './calls/routes.js';
export { log } from './calls/log.js';
export { ignoresPast, ignoresThis } from './calls/signature.js';
export { variableOf, variablesOf } from './data/variables.js';
export {
  block,
  bodyText,
  capturing,
  filled,
  include,
  includeNamed,
  part,
} from './compact/calls.js';
export { each, items } from './compact/each.js';
export { readingLists, template } from './compact/output.js';
export { asField, asMethod, filledItem, followPath, itemAt, rootFields } from './compact/paths.js';
export { tags } from './compact/tags.js';
export { counted, escapedValue, html, markup, test, text, value } from './compact/values.js';
export { escapeHtml, escapeMarkup, escapeXml } from './escape.js';
export { fieldsIn, isOrdinary, itemsIn, Plain } from './data/fields.js';
export {
  cBoolean,
  escapeNewlines,
  escapeString,
  hex,
  pad,
  prefix,
  suffix,
  wrapString,
} from './filters/code.js';
export { count, lengthOf, memberOf } from './filters/collections.js';
export { base64, byteLength, formEncode } from './filters/encode.js';
export { json } from './filters/json.js';
export { dump, inspect } from './filters/ruby-quote.js';
export { succ } from './filters/ruby-succ.js';
export {
  capitalize,
  chomp,
  chop,
  downcase,
  firstCharacter,
  normalize,
  reverse,
  sameText,
  squeeze,
  swapcase,
} from './filters/ruby.js';
export {
  lineBreaks,
  lowerCase,
  plural,
  trim,
  trimEnd,
  trimStart,
  upperCase,
} from './filters/text.js';
export { requireFormat } from './format.js';
export { beginRender, endRender } from './data/iterables.js';
export { callSection, callSectionForValue, callTest, callValue } from './lambdas.js';
export { callShared, callSharedWith, isNoFunction } from './calls/shared-helpers.js';
export { camel, constant, kebab, lower, pascal, snake, upper } from './filters/case.js';
export { impliedLocale, impliedTimeZone, localised } from './locale.js';
export {
  formatCurrency,
  formatCurrencyWith,
  formatDate,
  formatDateWith,
  formatList,
  formatNumber,
  formatNumberWith,
  formatPlural,
} from './filters/intl.js';
export { add, and, eq, even, ge, gt, le, lt, ne, not, odd, or, sub } from './filters/logic.js';
export { jsonText, portableJson, shellWord, urlPart, xmlText } from './filters/quote.js';
export { indent, join, oneLine, orDefault } from './filters/layout.js';
export { address, attributes } from './filters/pages.js';
export { entriesOf, hasItemsOrKeys } from './data/mappings.js';
export { enterMerged } from './data/merged-scope.js';
export { metered } from './meter.js';
export { resolve, searchAliased, searchName } from './data/lookup.js';
export {
  adaptedPart,
  bindBlock,
  checkCall,
  explain,
  explainIncluded,
  failInclude,
  findFill,
  indentBlock,
  namedPart,
  partsLater,
  partTable,
  routedPart,
  runBlock,
} from './parts.js';
export { attributeName, attributeNames, eventNames } from './places/attribute-names.js';
export {
  attributeText,
  blockText,
  cdataText,
  commentText,
  dataValue,
  escapeAttribute,
  escapeText,
  headingLevel,
  htmlText,
  keepFirstNewline,
  markupAsText,
  quoteAttribute,
} from './places/html.js';
export { decodeReferences } from './places/references.js';
export {
  escapeScript,
  escapeScriptWholly,
  jsonAsCode,
  jsonInScript,
  jsonValue,
  markupOrText,
  parenthesised,
  scriptValue,
  spaced,
} from './places/script.js';
export {
  escapeStyle,
  escapeStyleUrl,
  escapeStyleWholly,
  harmlessStyle,
  styleUrl,
} from './places/style.js';
export {
  checkUrl,
  checkUrlList,
  escapePath,
  escapeQuery,
  afterHost,
  queryText,
  relativeAddress,
  sourceText,
  startsNoBlockedScheme,
  startsNoHost,
  unmarkedText,
} from './places/url.js';
export {
  keepHost,
  markSlashes,
  markValue,
  settlesAddress,
  wholeAddress,
  withoutRoot,
} from './places/hosts.js';
export { attributesIn } from './places/attributes.js';
export { composeText, composeValue } from './places/compose.js';
export { commentLine, unindented, unlessWritten } from './places/lines.js';
export { bareJson, jsonKey } from './places/json.js';
export { bareToml, jsonAsToml, tomlKey, tomlLines, tomlLiteral, tomlText } from './places/toml.js';
export { envMarked, envName, envValue } from './places/env.js';
export { csvCell, csvText, formulaNumber, guardFormula } from './places/csv.js';
export {
  alsoXml,
  withValues,
  xmlAttribute,
  xmlCdata,
  xmlComment,
  xmlContent,
} from './places/xml.js';
export {
  afterTilde,
  descriptorOrWord,
  spacedInteger,
  documentLines,
  inertText,
  plainDefault,
  plainPattern,
  rangeEnd,
  shellInteger,
  shellName,
  shellText,
  untabbed,
} from './places/shell.js';
export {
  bareYaml,
  doubleQuoted,
  plainPiece,
  plainScalar,
  requoted,
  singleQuoted,
  yamlKey,
} from './places/yaml.js';
export {
  blockLines,
  foldedPiece,
  foldedScalar,
  startOfLine,
  withIndentIndicator,
} from './places/yaml-blocks.js';
export { searchPath } from './data/paths.js';
export { dataOf, enter, impliedValue, indexIn, isAt, parameterOf, scopeAt } from './data/scope.js';
export { hasContent, isArray, isEmpty, listOf, Rendered, truthyListOf } from './sections.js';
export { lookUp, settle } from './slow-path.js';
export { addIncludes, TemplateError } from './errors/template-error.js';
export { flatten, indentLines, isSmallInteger, toPythonText, toText } from './text.js';
export { failUnknown } from './errors/unknown-key.js';
export { applyFilter, callFilter } from './user-filter.js';
export * from './retired/format-1.js';
export * from './retired/format-3.js';
