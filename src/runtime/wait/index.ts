// `flong/runtime/async`: what modules built with `async` import. A stored format, like the runtime.
export { bindRest, branch, continueWith, indented, resumeWith, withItem } from './blocks.js';
export { putText, withWaiting } from './buffer.js';
export { awaitBlock, awaitCall, helperBlock } from './calls.js';
export { awaitSection, awaitSectionForValue, awaitTest, awaitValue } from './lambdas.js';
export { mustWaitToLoop, section } from './loops.js';
export { adoptBudget, enterInclude, leaveInclude } from './render.js';
export { joinText } from './text.js';
export { inTurn } from './turns.js';
export {
  allFields,
  callWhenReady,
  collected,
  countable,
  entered,
  filterWhenReady,
  followSteps,
  peeked,
  tested,
  textWhenReady,
} from './values.js';
export * from '../retired/async-format-3.js';
