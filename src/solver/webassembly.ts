const PAGE_BYTES = 2 ** 16;
const modules = new Map<Uint8Array, WebAssembly.Module>();

/** A module's functions with a memory of their own. Undefined past 4 GB, under `ulimit -v`, or on a processor without SIMD. */
export function instantiate<Kernels>(
  code: Uint8Array<ArrayBuffer>,
  bytes: number,
): (Kernels & { buffer: ArrayBuffer }) | undefined {
  try {
    // It never grows: once a buffer has been detached, V8 checks every typed array at every access.
    const memory = new WebAssembly.Memory({ initial: Math.max(1, Math.ceil(bytes / PAGE_BYTES)) });
    const module = modules.get(code) ?? new WebAssembly.Module(code);
    modules.set(code, module);
    return {
      ...(new WebAssembly.Instance(module, { host: { memory } }).exports as Kernels),
      buffer: memory.buffer,
    };
  } catch {
    return undefined;
  }
}
