// An ESLint rule against import circles. The plugins that have one pass over types, which tangle a design just as much.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';

const importsByFile = new Map();

function resolved(file, specifier) {
  const stem = path.resolve(path.dirname(file), specifier);
  return specifier.startsWith('.') ? [`${stem}.ts`, path.join(stem, 'index.ts')].find(existsSync) : undefined;
}

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'));
    importsByFile.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolved(file, fileName) ?? []),
    );
  }
  return importsByFile.get(file);
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const noImportCircle = {
  create(context) {
    // In an editor the files change between runs, and the one being checked is the one that has changed.
    importsByFile.delete(context.filename);
    function check({ source }) {
      const imported = source && resolved(context.filename, source.value);
      const chain = imported && chainBetween(imported, context.filename);
      if (chain)
        context.report({
          node: source,
          message: `This import closes a circle: ${chain.map((file) => path.basename(file)).join(' → ')}.`,
        });
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
