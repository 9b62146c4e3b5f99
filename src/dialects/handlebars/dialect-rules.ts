import {
  ABSENT,
  call,
  DATA,
  filterCall,
  literal,
  SCOPE,
  SPAN,
  type AsText,
  type Expression,
} from '../../ir/expressions.js';
import { filterOperation, operation } from '../../ir/traits.js';
import { asCondition, noList, unlessEmpty, valuesOf } from '../../runtime/calls/blocks.js';
import {
  mergeContext,
  read,
  readIfTruthy,
  readKey,
  readRequired,
} from '../../runtime/calls/contexts.js';
import {
  callAsFilter,
  callField,
  callHelper,
  giveNothing,
  helperFrom,
} from '../../runtime/calls/helpers.js';
import { log } from '../../runtime/calls/log.js';
import { markupOf, toMarkup } from '../../runtime/markup.js';
import { optionsFor } from '../../runtime/calls/options.js';
import { routePartial, routeWithBlock } from '../../runtime/calls/routes.js';
import { missingHelper } from '../../runtime/errors/catalogue.js';
import { escapeMarkup } from '../../runtime/escape.js';
import type { Span } from '../../runtime/errors/span.js';
import { toText } from '../../runtime/text.js';
import { callFilter } from '../../runtime/user-filter.js';
import { isAuto, notLoaded, type ParseContext } from '../dialect.js';
import { escapedFor } from '../shared/print.js';
import { suggestIfSlip } from '../../runtime/errors/slips.js';
import { intlCall } from './intl-helpers.js';
import { builtInNames } from './lower/calls.js';
import type { Callee, LoweringRules } from './lower/rules.js';
import { quotingOf, sharedCall, sharedHelpers } from './shared-helpers.js';
import { signatureOf } from '../../runtime/calls/signature.js';
import { CALLERS_BLOCK } from '../../runtime/parts.js';

const steps = {
  plain: { read, isRequired: false, isOwnOnly: false },
  ofVariables: { read: readIfTruthy, isRequired: false, isOwnOnly: false },
  required: { read: readRequired, isRequired: true, isOwnOnly: false },
};

const isHook = (name: string): boolean => name === 'helperMissing' || name === 'blockHelperMissing';

/** Handlebars under the rules of all dialects. */
export function dialectRules(context: ParseContext): LoweringRules {
  const { strict, requiresArguments, escape } = context;

  function helperNamed(name: string): Callee | undefined {
    const value = context.helper(name);
    return (
      value && {
        value: { type: 'imported', kind: 'helper', name, value },
        isBuiltIn: false,
        isLate: value === notLoaded,
        ...signatureOf(value),
      }
    );
  }

  const asText = (value: Expression): AsText => ({ type: 'asText', value, toText, strict });

  function escapeAsAsked(value: unknown, at: Span): string {
    if (value == null) return '';
    return (
      markupOf(value, at) ??
      toText(
        callFilter(escape as () => string, toText(value, at, strict), [], undefined, 'escape', at),
        at,
      )
    );
  }

  return {
    helper: (name) => (isHook(name) ? undefined : helperNamed(name)),
    hook: helperNamed,
    mayBeHelper: () => true,
    otherCall(other) {
      const { name, args, hash } = other;
      const value = args.length > 0 && context.filter(name);
      if (value) {
        const callee = { type: 'imported', kind: 'filter', name, value } as const;
        const made = call(callAsFilter, callee, literal(name), SPAN, DATA, ...args);
        return { type: 'invoke', kind: 'filter', name, callee, args, call: made };
      }
      return name === 'log'
        ? filterCall(filterOperation({ log }), new Map(hash()).get('level') ?? ABSENT, ...args)
        : (intlCall(other, context) ?? sharedCall(other, context));
    },
    isTest: (name) =>
      !!sharedHelpers.get(name)?.isTest && !context.helper(name) && !context.filter(name),
    takesMissing: (name) => /^(default|and|or|not)$/.test(name),
    missingHelper(value, name, argumentCount, at) {
      const hook = helperNamed('helperMissing')?.value;
      const hint = suggestIfSlip(name, [
        ...context.helperNames(),
        ...context.filterNames(),
        ...builtInNames,
        ...(name === 'plural' ? [] : ['plural']),
        ...[...sharedHelpers.keys()].filter((shared) => shared !== name),
      ]);
      // A config may know a path, such as `@root.t`, as a function that the application supplies.
      if (!hook && !context.helperNames().includes(name))
        context.warn(() =>
          missingHelper(at, name, hint || '. Only a function in the data could answer it.'),
        );
      // Without arguments, a missing helper is taken for a missing value.
      const fallback = hook ?? (argumentCount === 0 ? literal(giveNothing) : ABSENT);
      return call(operation({ helperFrom }), value, literal(name), SPAN, literal(hint), fallback);
    },
    invoke: (callee, name, self, args, ...options) =>
      call(callHelper, callee, literal(name), SPAN, self, ...args, ...options),
    callField: (field, site, ...blocks) => call(callField, field, site, SPAN, SCOPE, ...blocks),
    options: (site, hash, ...blocks) =>
      call(operation({ optionsFor }), site, SPAN, SCOPE, hash, ...blocks),
    step({ path, isLast, isWanted, isArgument }) {
      if (strict && (isWanted || !isLast || (isArgument && requiresArguments)))
        return steps.required;
      return path.data ? steps.ofVariables : steps.plain;
    },
    lookup: (holder, key) => call(operation({ readKey }), holder, key, SPAN),
    asCondition: (object) => call(operation({ asCondition }), object, SPAN),
    asContext: (object) => call(operation({ unlessEmpty }), object, SPAN),
    eachList: valuesOf,
    sectionList: noList,
    text(value, isEscaped) {
      if (!isEscaped || escape === false) return asText(value);
      if (isAuto(escape)) return { ...asText(value), byPlace: quotingOf(value) };
      if (typeof escape === 'function') return asText(call(escapeAsAsked, value, SPAN));
      if (escape !== undefined && escape !== 'html')
        return asText(quotingOf(value) === escape ? value : escapedFor(escape, asText(value)));
      return {
        type: 'asText',
        value,
        toText: toMarkup,
        strict,
        escape: escapeMarkup,
        escapesItself: true,
      };
    },
    partial({ name, at }) {
      if (name === undefined) return { among: context.includeLate(at) };
      return {
        target: name === CALLERS_BLOCK ? { hint: '', isReported: true } : context.include(name, at),
      };
    },
    route: (hasBlock) => (hasBlock ? routeWithBlock : routePartial),
    merge: mergeContext,
    partialsSeeOuterContexts: false,
    partialsNeedContext: false,
    indentsPartials: !context.preventIndent,
  };
}
