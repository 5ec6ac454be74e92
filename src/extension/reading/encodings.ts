import { isUtf8 } from 'node:buffer';
import * as vscode from 'vscode';
import { declaredEncoding, firstMisdecoded, MISDECODED_MESSAGE } from '../../formats/text-clues';
import { documentAt, fileName } from '../documents';
import { withoutLinks } from '../messages';

/** A label that the command line takes → its title. */
export const ENCODINGS: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Western (Windows 1252)',
  'windows-1250': 'Central European (Windows 1250)',
  'iso-8859-2': 'Central European (ISO 8859-2)',
  'windows-1251': 'Cyrillic (Windows 1251)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'windows-1253': 'Greek (Windows 1253)',
  'windows-1254': 'Turkish (Windows 1254)',
  'windows-1255': 'Hebrew (Windows 1255)',
  'windows-1256': 'Arabic (Windows 1256)',
  'windows-1257': 'Baltic (Windows 1257)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  'euc-kr': 'Korean (EUC-KR, Windows 949)',
  gb18030: 'Simplified Chinese (GB18030)',
  big5: 'Traditional Chinese (Big5)',
};

/** Opens a file, or has VS Code decode it anew. Unsaved changes keep the encoding that they were made in. */
export function openEncoded(uri: vscode.Uri, label: string | undefined): Thenable<vscode.TextDocument> {
  const open = documentAt(uri);
  const encoding = label === 'big5' ? 'cp950' : label?.replace(/[-_]/g, '');
  if (!encoding || open?.isDirty || open?.isUntitled || open?.encoding === encoding)
    return vscode.workspace.openTextDocument(uri);
  return vscode.workspace.openTextDocument(uri, { encoding });
}

/**
 * For a text that lost characters in decoding. Like the command line, it follows an XML declaration, and else falls
 * back with a warning on Windows 1252, which may misspell names but keeps them apart.
 */
export async function mendDecoding(document: vscode.TextDocument, mayGuess: boolean): Promise<void> {
  const { uri, isDirty, isUntitled, encoding } = document;
  const isCandidate = mayGuess && !isDirty && !isUntitled && encoding.startsWith('utf8');
  const bytes = isCandidate ? await vscode.workspace.fs.readFile(uri) : undefined;
  if (!bytes || isUtf8(bytes)) return offerEncodings(uri, MISDECODED_MESSAGE);
  const declared = declaredEncoding(bytes)?.replace(/^(?:cp|ms|windows-)949$/, 'euc-kr');
  if (
    declared &&
    !declared.startsWith('utf') &&
    firstMisdecoded((await openEncoded(uri, declared)).getText()) < 0
  )
    return;
  await openEncoded(uri, 'windows-1252');
  warnOfGuess(uri, 'windows-1252');
}

export function warnOfGuess(uri: vscode.Uri, label: string): void {
  offerEncodings(
    uri,
    `The file is not UTF-8, so it is read as ${label}. If names look wrong, choose another.`,
  );
}

function offerEncodings(uri: vscode.Uri, warning: string): void {
  void vscode.window
    .showWarningMessage(withoutLinks(`${fileName({ uri })}: ${warning}`), 'Reopen with Encoding…')
    .then(
      (taken) => taken && vscode.commands.executeCommand('maxed.readingOptions', uri, { ask: 'encoding' }),
    );
}
