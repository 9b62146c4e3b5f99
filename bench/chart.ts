const [WIDTH, LABELS, ROW, TOP] = [640, 120, 26, 40];

// One slow engine must not squeeze the rest.
const LONGEST_BAR = 8;

/** A bar for each engine: its time over the hand-written function's. */
export function chart(means: readonly [engine: string, ratio: number][]): string {
  const unit = (WIDTH - LABELS - 70) / LONGEST_BAR;
  const bars = means.map(([engine, ratio], row) => {
    const y = TOP + row * ROW;
    const width = Math.round(Math.min(ratio, LONGEST_BAR) * unit);
    const label = `${ratio > LONGEST_BAR ? '… ' : ''}${ratio.toFixed(2)}×`;
    return `<text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${engine}</text>
<rect x="${LABELS}" y="${y}" width="${width}" height="19" fill="${engine === 'Flong' ? '#b4451f' : '#9aa5b1'}"/>
<text x="${LABELS + Math.max(width, unit) + 6}" y="${y + 14}">${label}</text>`;
  });
  const height = TOP + means.length * ROW + 8;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2933">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="22">Warm render time over hand-written JavaScript (dashed). Geometric mean; less is better.</text>
${bars.join('\n')}
<path d="M${LABELS + unit} ${TOP - 4}V${height - 8}" stroke="#1f2933" stroke-dasharray="3"/>
</svg>
`;
}
