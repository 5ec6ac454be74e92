/** The build compiles each `.wat` file to a module beside it, which exports the WebAssembly's bytes. */
declare module '*.wat.js' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
