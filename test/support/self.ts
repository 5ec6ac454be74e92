// The CommonJS build of shpjs looks for a browser's `self`. The product bundles its ES module, which does not.
Object.assign(globalThis, { self: globalThis });
