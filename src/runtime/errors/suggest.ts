/** A sentence that offers the closest of `known` to a mistyped name, or nothing. */
export function suggest(name: string, known: Iterable<string>): string {
  let hint = '';
  let fewest = Math.min(name.length * 0.6, 3);
  for (const candidate of known) {
    const edits = countEdits(name.toLowerCase(), candidate.toLowerCase(), fewest);
    if (edits < fewest && candidate !== name) {
      fewest = edits;
      hint = `. Did you mean "${candidate}"?`;
    }
  }
  return hint;
}

/** Edit distance, given up at `most` so that it is linear in the length of the names. */
function countEdits(a: string, b: string, most: number): number {
  if (a === b || most <= 0) return 0;
  let same = 0;
  while (a[same] === b[same]) same++;
  return (
    1 +
    Math.min(
      countEdits(a.slice(same + 1), b.slice(same), most - 1),
      countEdits(a.slice(same), b.slice(same + 1), most - 1),
      countEdits(a.slice(same + 1), b.slice(same + 1), most - 1),
    )
  );
}
