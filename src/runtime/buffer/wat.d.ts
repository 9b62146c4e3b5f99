declare module '*.wat' {
  /** The bytes of the module, which the build has assembled. */
  const code: readonly number[];
  export default code;
}
