// What `browser` in package.json puts in the place of node-classes.ts.

export const isNodeClass = (): boolean => false;
