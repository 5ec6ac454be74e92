import { runTool } from '../setup/programs.mjs';

/** Packs what is in dist/ now. Without a file name, writes NAME-VERSION.vsix in the project's root. */
export function writeVsix(file) {
  const args = ['package', '--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  args.push('--readme-path', 'docs/extension-page.md');
  if (file) runTool('@vscode/vsce', 'vsce', [...args, '--out', file], { stdio: 'pipe' });
  else runTool('@vscode/vsce', 'vsce', args);
}
