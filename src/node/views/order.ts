// Whether a layout needs something of its page before it reaches that page's place.
import { walkReached } from '../../ir/includes.js';
import { keysOf, pathOf } from '../../ir/names.js';
import type { Body, Node } from '../../ir/nodes.js';
import { holdsAny } from '../../ir/operands.js';
import type { Program } from '../../ir/program.js';
import { readsOf } from '../../ir/reads.js';
import { childrenOf, expressionsOf } from '../../ir/walk.js';
import { signatureOf } from '../../runtime/calls/signature.js';
import { member, missing } from '../../runtime/data/member.js';
import { isRaw } from './composed.js';

interface Met {
  readonly node: Node;
  /** Whether a block around it has an item of its own. */
  readonly isNested: boolean;
}

/** The nodes of a body and of all that it includes, in order. `ends` tells an include that is not followed. */
function nodesFrom(program: Program, start: Body, ends?: (node: Node) => boolean): Met[] {
  const met: Met[] = [];
  walkReached(program, start, {
    visit(node, isNested) {
      met.push({ node, isNested });
      return !ends?.(node);
    },
    isBorder: ({ type }) => type === 'section',
  });
  return met;
}

/** The names that a tag may read from the data itself. */
const namesRead = ({ node, isNested }: Met): string[] =>
  expressionsOf(node)
    .flatMap(readsOf)
    .flatMap(({ of }) => {
      const path = pathOf(of);
      const { origin } = path;
      const isOfItem =
        origin.from === 'search' ||
        origin.from === 'binding' ||
        ('up' in origin && origin.up === 0);
      return isOfItem && isNested ? [] : keysOf(path).slice(0, 1);
    });

const callsHelper = ({ node }: Met): boolean =>
  expressionsOf(node).some((value) =>
    holdsAny(value, (each) => each.type === 'imported' && each.kind === 'helper'),
  );

/** Whether a helper could store something in the data: through `options.data.root`, or through `this`. */
const reachesData = ({ node }: Met): boolean =>
  expressionsOf(node).some((value) =>
    holdsAny(value, (each) =>
      each.type === 'imported'
        ? signatureOf(each.value).usesThis
        : each.type === 'invoke' && !!each.options,
    ),
  );

export interface Order {
  /** Whether the layout prints `body` by name somewhere, and not only through its page's place. */
  readonly printsBody: boolean;
  /** A function, where that depends on whether the data has what the layout reads. */
  readonly isPageFirst: boolean | ((data: unknown) => boolean);
}

/** `program` is the layout, in which `isPage` tells the includes of its page. */
export function orderOf(program: Program, isPage: (node: Node) => boolean, page: Program): Order {
  const layout = nodesFrom(program, program.main.body, isPage);
  const head = layout.slice(0, layout.findIndex(({ node }) => isPage(node)) + 1);
  const helpers = nodesFrom(page, page.main.body).filter(callsHelper);
  const lendsBlock = helpers.some(({ node }) => childrenOf(node).length > 0);
  const ofBody = layout.filter((each) => namesRead(each).includes('body'));
  const printsBody = ofBody.some(({ node }) => isRaw(node));

  const takesMarkup =
    layout.some(({ node, isNested }) => isRaw(node) && !isNested) || head.some(callsHelper);
  if (ofBody.length > 0 || (lendsBlock && takesMarkup)) return { printsBody, isPageFirst: true };
  const wanted = helpers.some(reachesData) ? head.flatMap(namesRead) : [];
  const lacks = (data: unknown, name: string): boolean =>
    [missing, undefined].includes(member(data, name) as undefined);
  return {
    printsBody,
    isPageFirst: wanted.length > 0 && ((data) => wanted.some((name) => lacks(data, name))),
  };
}
