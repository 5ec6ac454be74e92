// 32-bit hashes. Plans and exported programmes hold them, so they must never change.

export function mix(hash: number, word: number): number {
  let x = hash ^ word;
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

export function hashText(text: string, seed: number): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** Of the columns' bits, in their order. */
export function hashColumns(
  columns: readonly (Int32Array | Uint32Array | Float64Array)[],
  seed: number,
): number {
  let hash = seed;
  for (const { buffer, byteOffset, byteLength } of columns)
    for (const word of new Int32Array(buffer, byteOffset, byteLength / 4)) hash = mix(hash, word);
  return hash;
}
