import fc from 'fast-check';

/** Makes values come late, in an order that `dice` decide. */
export function delayer(dice) {
  let rolls = 0;
  const roll = () => dice[rolls++ % dice.length];
  async function later(value, ticks = roll()) {
    if (ticks % 7 === 0) await new Promise(setImmediate);
    for (let tick = 0; tick < ticks; tick++) await null;
    return value;
  }
  const maybeLater = (value) => (roll() % 3 === 0 ? later(value) : value);
  async function* oneByOne(items) {
    for (const item of items) yield later(item);
  }
  /** Without `hasCursors`, each list stays an array. */
  function scattered(value, hasCursors = true) {
    if (typeof value !== 'object' || value === null) return maybeLater(value);
    if (!Array.isArray(value))
      return maybeLater(
        Object.fromEntries(
          Object.entries(value).map(([key, each]) => [
            key,
            key === 'length' ? each : scattered(each, hasCursors),
          ]),
        ),
      );
    const items = value.map((item) => scattered(item, hasCursors));
    return maybeLater(roll() % 2 === 0 && hasCursors ? oneByOne(items) : items);
  }
  return { scattered, maybeLater };
}

export const dice = fc.array(fc.nat(20), { minLength: 1, maxLength: 12 });
