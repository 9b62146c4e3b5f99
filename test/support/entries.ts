const errors =
  'InvalidBlock InvalidFormatter InvalidNamedCharacterToken InvalidToken InvalidWhitespaceToken';

const addedByFormat2 = `asCondition callAsFilter callField callHelper drain encoded escaping
  fieldsIn giveNothing helperFrom holdsOrIsZero isNewContext isOrdinary
  itemsIn keysOf log lookUp mergeContext noList optionsFor orNoContext
  outerContext put16 put8 putEncoded putEscaped16 putEscaped8 putNumber16
  putNumber8 putResult16 putResult8 read readIfTruthy readKey readRequired
  routePartial routeWithBlock settle streamed toMarkup unlessEmpty valuesOf
  view withOutputs applyFilter beginRender bindBlock endRender escapeMarkup
  hasContent indentBlock parameterOf routedPart scopeAt variableOf
  variablesOf asField asMethod blankSource block buffered counted each filled filledItem followPath itemAt html
  include includeNamed items markup part partsLater readingLists callShared isNoFunction camel constant kebab lower pascal snake upper
  formatCurrency formatDate formatList formatNumber add and eq even ge gt le lt ne not odd or sub
  jsonText portableJson shellWord urlPart xmlText indent join orDefault entriesOf hasItemsOrKeys
  runBlock impliedValue indexIn ignoresPast ignoresThis rootFields searchName tags template test text value`;

const addedByFormat3 = `
  attributeName attributeNames attributeText bareEnv bareJson bareToml bareYaml blockLines
  callSectionForValue callSharedWith checkUrl checkUrlList commentLine commentText csvCell csvText
  decodeReferences documentLines doubleQuoted envName envPiece escapeAttribute escapePath
  escapeQuery escapeScript escapeScriptWholly escapeStyle escapeStyleWholly escapeText
  escapedValue eventNames formatCurrencyWith formatDateWith formatNumberWith formatPlural
  formulaNumber guardFormula headingLevel htmlText impliedLocale isSmallInteger jsonAsCode
  jsonAsToml jsonInScript jsonKey jsonValue keepAsPath keepFirstNewline localised markupAsText
  markupOrText metered oneLine parenthesised plainPiece plainScalar quoteAttribute quotedEnv
  requoted scriptValue shellInteger shellText singleQuoted spaced startsNoBlockedScheme
  startsNoHost styleUrl styleValue tomlKey tomlLines tomlLiteral tomlText unindented unmarkedText
  untabbed withIndentIndicator xmlAttribute xmlCdata xmlComment xmlContent yamlKey`;

/** Not frozen yet. */
export const asyncAddedByFormat4 = 'awaitCall continueWith inTurn resumeWith';

export const addedByFormat4 = `enterMerged
  adaptedPart blocksFor outerItem
  capturing
  bodyText
  plainDefault
  impliedTimeZone
  spacedInteger descriptorOrWord
  wholeAddress
  afterHost queryText address relativeAddress sourceText escapeStyleUrl harmlessStyle blockText cdataText dataValue alsoXml withValues keepHost markSlashes markValue settlesAddress withoutRoot attributes attributesIn
  composeText composeValue
  foldedPiece foldedScalar startOfLine
  envMarked envValue
  unlessWritten
  plainPattern
  afterTilde inertText rangeEnd shellName
  `;

const lambdasOfFormat3 = 'expanderByPlace waitingExpander';

const asyncOfFormat3 = `adoptBudget allFields asList awaitAsFilter awaitBlock awaitBlockHelper
  awaitField awaitFilter awaitHelper awaitSection awaitSectionForValue awaitShared
  awaitSharedWith awaitTest awaitValue awaited beginGuard bindRest branch callWhenReady collected
  countable endGuard enterInclude entered filterWhenReady followSteps helperBlock
  indented joinText leaveInclude mustWaitToLoop peeked putText resume second section
  tested textWhenReady withItem withWaiting`;

/** Every entry's public exports. A released name must stay for ever, so add to these with care. */
export const entries = Object.entries({
  flong: 'TemplateError check compile createEngine names parse precompile render',
  'flong/node': 'createViews express folderLoader renderFile respond started',
  'flong/lina': `Formatter FormatterType IncludeHandler ${errors} Template TemplateException
    TemplateRepository TextStream Token registerFormatter`,
  'flong/luigi': `Cache FILTERS FilterToken Filters InvalidTemplateError LiteralToken LuigiError
    MissingFilterParameterError RunContext Template TemplateFilter Token UnknownFilterError
    UnknownKeyError UnknownTemplateError UnknownTypeError VERSION cache run`,
  'flong/thot': 'ArgumentError InvalidTokenList NoTemplateFile NotAToken Template VERSION Varfiles',
  'flong/mustache': 'default',
  'flong/handlebars': `AST Compiler Exception JavaScriptCompiler SafeString Utils VERSION VM Visitor
    compile create createFrame decorators default escapeExpression helpers log logger noConflict
    parse parseWithoutProcessing partials precompile registerDecorator registerHelper
    registerPartial resetLoggedPropertyAccesses template templates unregisterDecorator unregisterHelper
    unregisterPartial`,
  'flong/rollup': 'default',
  'flong/vite': 'default',
  'flong/esbuild': 'default',
  'flong/webpack': 'default',
  'flong/register': '',
  'flong/bun': 'default',
  'flong/jest': 'default',
  'flong/runtime': `Plain Rendered TemplateError addIncludes base64 byteLength cBoolean callFilter
    callSection callTest callValue capitalize checkCall chomp chop count dataOf downcase
    dump enter escapeHtml escapeNewlines escapeString escapeXml explain explainIncluded
    failInclude failUnknown fieldsOf findFill firstCharacter flatten formEncode hex
    indentLines inspect isArray isAt isEmpty json lengthOf lineBreaks listOf lowerCase
    memberOf namedPart normalize pad partTable plural prefix requireFormat resolve reverse
    sameText searchAliased searchPath spendIteration spendOutput squeeze startBudget succ
    suffix swapcase textOf toPythonText toText trim trimEnd trimStart truthyListOf upperCase
    valueOf wrapString ${addedByFormat2} ${addedByFormat3} ${addedByFormat4}`,
  'flong/runtime/hash': `crc32b md5 ripemd160 sha1 sha224 sha256 sha384 sha3_224 sha3_256 sha3_384
    sha3_512 sha512`,
  'flong/runtime/lambdas': `expander ${lambdasOfFormat3}`,
  'flong/runtime/async': `${asyncOfFormat3} ${asyncAddedByFormat4}`,
}).map(([entry, names]) => [entry, names.match(/\S+/g)?.sort() ?? []]);
