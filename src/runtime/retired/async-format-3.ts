// What only modules of format 3 call in `flong/runtime/async`.
import { callAsFilter, callField, callHelper } from '../calls/helpers.js';
import { nameOf } from '../calls/options.js';
import { callShared, callSharedWith } from '../calls/shared-helpers.js';
import { applyFilter } from '../user-filter.js';
import { awaitCall } from '../wait/calls.js';

export const awaitHelper: typeof callHelper = (helper, name, at, ...rest) =>
  awaitCall('helper', name, at, callHelper, helper, name, at, ...rest);

export const awaitBlockHelper: typeof callHelper = (helper, name, at, ...rest) =>
  awaitCall('block', name, at, callHelper, helper, name, at, ...rest);

export const awaitField: typeof callField = (field, site, at, ...rest) =>
  awaitCall('block', nameOf(site), at, callField, field, site, at, ...rest);

export const awaitShared: typeof callShared = (shared, name, count, at, ...rest) =>
  awaitCall('helper', name, at, callShared, shared, name, count, at, ...rest);

export const awaitSharedWith: typeof callShared = (shared, name, count, at, ...rest) =>
  awaitCall('helper', name, at, callSharedWith, shared, name, count, at, ...rest);

export const awaitAsFilter: typeof callAsFilter = (filter, name, at, ...rest) =>
  awaitCall('filter', name, at, callAsFilter, filter, name, at, ...rest);

export const awaitFilter: typeof applyFilter = (value, filter, name, at, ...rest) =>
  awaitCall('filter', name, at, applyFilter, value, filter, name, at, ...rest);
