// Compiles WebAssembly's text format. The result lies beside its source, so the bundles and the tests import it alike.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import loadWabt from 'wabt';

export async function compileWatFiles(folder) {
  const wabt = await loadWabt();
  const names = (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('.wat'));
  for (const name of names) {
    const file = path.join(folder, name);
    const module = wabt.parseWat(name, await readFile(file), { simd: true });
    module.validate();
    await writeFile(`${file}.js`, `export default Uint8Array.of(${module.toBinary({}).buffer.join()});\n`);
  }
}
