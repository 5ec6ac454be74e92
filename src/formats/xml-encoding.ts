/** The encoding that an XML declaration names, in small letters, if the bytes start with one. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 200));
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(opening)?.[1].toLowerCase();
}
