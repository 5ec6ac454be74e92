// Declared, so that the compiler need not read eight megabytes of JSON.
declare module 'epsg-index/all.json' {
  const register: Readonly<Record<string, { readonly proj4: string | null } | undefined>>;
  export default register;
}
