// Where Handlebars itself departs from the dialect.
import { builtInNames } from '../../dialects/handlebars/lower/calls.js';
import type { Callee, LoweringRules, Step } from '../../dialects/handlebars/lower/rules.js';
import { READS_EVERYTHING } from '../../runtime/calls/signature.js';
import { call, literal, SCOPE, SPAN, type Expression, type Member } from '../../ir/expressions.js';
import { contextsOf, copyWith, orNoContext } from '../../runtime/calls/contexts.js';
import { giveNothing, type AnyFunction } from '../../runtime/calls/helpers.js';
import { optionsFor, type HelperOptions, type Site } from '../../runtime/calls/options.js';
import { callersBlock, choosePart, routeWithBlock } from '../../runtime/calls/routes.js';
import { escapeMarkup } from '../../runtime/escape.js';
import { ownKey, type Fields } from '../../runtime/data/member.js';
import { makeItems } from '../../runtime/data/merged-scope.js';
import { CALLERS_BLOCK, type Block, type FindPart, type Route } from '../../runtime/parts.js';
import type { Scope } from '../../runtime/data/scope.js';
import type { Span } from '../../runtime/errors/span.js';
import { lookupProperty } from './access.js';
import { isBuiltIn, missingHelper, valuesOf } from './built-ins.js';
import { exceptionAt } from './exception.js';
import { signatureOfHelper } from './helper-signature.js';
import { stateOf } from './render-state.js';
import type { CompileOptions } from './types.js';
import { appended, escapeExpression, Utils } from './utils.js';

export interface Circumstances {
  readonly options: CompileOptions;
  /** Whether helpers get `options.data`. */
  readonly hasData: boolean;
  readonly allowsHooks: boolean;
  readonly helperNamed: (name: string) => unknown;
  readonly partialFinder: () => FindPart;
}

const read: Member['read'] = (holder, name, _, scope) =>
  holder == null ? holder : lookupProperty(holder, name, stateOf(scope).options);

const readIfTruthy: Member['read'] = (holder, ...rest) => holder && read(holder, ...rest);

const readAssumed: Member['read'] = (holder, name, _, scope) =>
  lookupProperty(holder, name, stateOf(scope).options);

const readKey = (holder: unknown, key: unknown, scope: Scope): unknown =>
  holder && lookupProperty(holder, key, stateOf(scope).options);

const notDefined = (name: string, holder: unknown, at: Span, { path }: Step): Error =>
  exceptionAt(at, `"${name}" not defined in ${String(holder)}`, path);

const helpersOf = (scope: Scope): unknown => stateOf(scope).helpers;

const readHelper: Member['read'] = (helpers, name) => (helpers as Fields)[name];

/** The first `count` arguments are the tag's. Through an object, a helper could change a partial's base. */
function invoke(
  helper: AnyFunction,
  count: number,
  scope: Scope,
  self: unknown,
  ...args: unknown[]
): unknown {
  for (let index = 0; index < count; index++) if (typeof args[index] === 'object') makeItems(scope);
  return helper.apply(self, args);
}

const escapedText = (value: unknown): string => appended(escapeExpression(value));

const unlessEmpty = (object: unknown): unknown =>
  Array.isArray(object) && object.length === 0 ? null : object;

function missingPartial(name: unknown, at: Span): never {
  throw exceptionAt(at, `The partial ${String(name)} could not be found`);
}

function refuseHook(name: string, at: Span): never {
  throw exceptionAt(at, missingHelper(name));
}

const routePartial: Route = (found, name, at, slots) =>
  name === CALLERS_BLOCK
    ? callersBlock(() => missingPartial(name, at))
    : (choosePart(found, name, at, slots) ?? missingPartial(name, at));

export function originalRules({
  options,
  hasData,
  allowsHooks,
  helperNamed,
  partialFinder,
}: Circumstances): LoweringRules {
  const { strict, assumeObjects, knownHelpers = {}, knownHelpersOnly, noEscape, compat } = options;
  const isHook = (name: string): boolean =>
    name === 'helperMissing' || name === 'blockHelperMissing';
  const mayBeHelper = (name: string): boolean =>
    !knownHelpersOnly ||
    Boolean(ownKey(knownHelpers, name) ?? (builtInNames.has(name) || isHook(name)));
  // Two of the built-in helpers call another, which may have been replaced.
  const isAsBuilt = (name: string): boolean =>
    isBuiltIn(helperNamed(name), name) &&
    (name === 'unless' ? isAsBuilt('if') : name !== 'blockHelperMissing' || isAsBuilt('each'));

  function calleeNamed(name: string): Callee | undefined {
    const helper = helperNamed(name);
    if (!helper) return undefined;
    const value: Member = {
      type: 'member',
      holder: call(helpersOf, SCOPE),
      name,
      read: readHelper,
      isRequired: false,
      isOwnOnly: false,
    };
    return {
      value,
      isBuiltIn: isAsBuilt(name),
      ...signatureOfHelper(helper),
    };
  }

  const hook = (name: string): Callee | undefined =>
    isAsBuilt(name) || (strict && name === 'helperMissing') ? undefined : calleeNamed(name);

  function optionsOf(
    site: Site,
    at: Span,
    scope: Scope,
    hash: Record<string, unknown>,
    body?: Block,
    otherwise?: Block,
  ): HelperOptions {
    const made: { -readonly [Key in keyof HelperOptions]?: HelperOptions[Key] } = optionsFor(
      site,
      at,
      scope,
      hash,
      body,
      otherwise,
    );
    const state = stateOf(scope);
    made.lookupProperty = state.lookupProperty ??= (holder, key) =>
      lookupProperty(holder, key, state.options);
    if (!hasData) delete made.data;
    return made as HelperOptions;
  }

  const callField = (
    field: AnyFunction,
    site: Site,
    at: Span,
    scope: Scope,
    body?: Block,
    otherwise?: Block,
  ): unknown =>
    field.call(orNoContext(scope.item), optionsOf(site, at, scope, {}, body, otherwise));

  const asText = (value: Expression): ReturnType<LoweringRules['text']> => ({
    type: 'asText',
    value,
    toText: appended,
    strict: false,
  });

  return {
    helper(name) {
      if (!mayBeHelper(name)) return undefined;
      if (allowsHooks || !isHook(name)) return calleeNamed(name);
      return {
        value: call(refuseHook, literal(name), SPAN),
        isBuiltIn: false,
        ...READS_EVERYTHING,
      };
    },
    hook,
    mayBeHelper,
    otherCall: () => undefined,
    isTest: () => false,
    missingHelper(value, name, argumentCount, at) {
      if (knownHelpersOnly && !mayBeHelper(name))
        throw exceptionAt(
          at,
          `You specified knownHelpersOnly, but used the unknown helper ${name}`,
          { start: at[1], end: at[2] },
        );
      const choose = (found: unknown, fallback: unknown, span: Span): unknown => {
        if (typeof found === 'function' || (!found && fallback)) return found || fallback;
        throw exceptionAt(span, missingHelper(name));
      };
      return call(
        choose,
        value,
        hook('helperMissing')?.value ?? literal(argumentCount === 0 && giveNothing),
        SPAN,
      );
    },
    invoke: (callee, _, self, args, ...options) =>
      call(invoke, callee, literal(args.length), SCOPE, self, ...args, ...options),
    callField: (field, site, ...blocks) => call(callField, field, site, SPAN, SCOPE, ...blocks),
    options: (site, hash, ...blocks) => call(optionsOf, site, SPAN, SCOPE, hash, ...blocks),
    step(step) {
      const loose = strict || assumeObjects ? readAssumed : step.path.data ? readIfTruthy : read;
      if (!strict || !step.isWanted || step.startsAtParameter)
        return { read: loose, isRequired: false, isOwnOnly: true };
      const readRequired: Member['read'] = (holder, name, at, scope) => {
        if (!holder || !(name in Object(holder))) throw notDefined(name, holder, at, step);
        return read(holder, name, at, scope);
      };
      return { read: readRequired, isRequired: true, isOwnOnly: true };
    },
    search: compat
      ? (name, step, levels) => {
          const search = (scope: Scope, at: Span): unknown => {
            const contexts = contextsOf(scope, levels);
            for (const context of contexts) {
              const value = context && read(context, name, at, scope);
              if (value != null) return value;
            }
            if (
              strict &&
              step.isWanted &&
              !contexts.some((context) => context && name in Object(context))
            )
              throw notDefined(name, undefined, at, step);
            return undefined;
          };
          return call(search, SCOPE, SPAN);
        }
      : undefined,
    lookup: (holder, key) => call(readKey, holder, key, SCOPE),
    asCondition: (object) => call(unlessEmpty, object),
    asContext: (object) => call(unlessEmpty, object),
    eachList: valuesOf,
    sectionList: giveNothing,
    text(value, isEscaped) {
      if (!isEscaped || noEscape) return asText(value);
      if (Utils.escapeExpression !== escapeExpression)
        return asText(call(Utils.escapeExpression, value));
      return {
        type: 'asText',
        value,
        toText: escapedText,
        strict: false,
        escape: escapeMarkup,
        escapesItself: true,
      };
    },
    partial: () => ({ among: partialFinder() }),
    route: (hasBlock) => (hasBlock ? routeWithBlock : routePartial),
    merge: copyWith,
    partialsSeeOuterContexts: Boolean(compat),
    partialsNeedContext: Boolean(options.explicitPartialContext),
    indentsPartials: !options.preventIndent,
  };
}
