/** A number that prints as its file spelt it: `1.10`, `007`, `0xFF`. */
class Numeral extends Number {
  readonly #spelling: string;

  constructor(value: number, spelling: string) {
    super(value);
    this.#spelling = spelling;
  }

  // Under a symbol, so that no template can name it.
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'string' ? this.#spelling : super.valueOf();
  }
}

/** An integer past 2^53 in such a spelling. `hex` reads the exact value from `valueOf`. */
class BigNumeral extends Numeral {
  constructor(value: bigint, spelling: string) {
    super(Number(value), spelling);
    Object.defineProperty(this, 'valueOf', { value: () => value });
  }
}

/** A plain number or BigInt wherever that prints as `spelling`. */
export function numberAsSpelt(value: number | bigint, spelling: string): unknown {
  const exact =
    typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (String(exact) === spelling) return exact;
  return typeof exact === 'bigint' ? new BigNumeral(exact, spelling) : new Numeral(exact, spelling);
}
