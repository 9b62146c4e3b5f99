/** A sentence that offers the closest of `known` to a mistyped name, or nothing. */
export function suggest(name: string, known: Iterable<string>): string {
  let hint = '';
  let fewest = Math.min(name.length / 3 + 1, 3);
  for (const candidate of known) {
    const edits = countEdits(name.toLowerCase(), candidate.toLowerCase(), fewest);
    if (edits < fewest) {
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
  const skip = (inA: number, inB: number): number =>
    countEdits(a.slice(same + inA), b.slice(same + inB), most - 1);
  return 1 + Math.min(skip(1, 0), skip(0, 1), skip(1, 1));
}
