// What `browser` in package.json puts in the place of vectors.ts. A browser has no Buffer to write with.

export const LONGEST_VECTORISED = 0;

const none = (): number => 0;

export { none as putVectorised16, none as putVectorised8, none as tableOf };
