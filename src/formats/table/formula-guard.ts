/** What a spreadsheet would run as a formula, after any apostrophes that guard it already. */
const FORMULA = /^'*\s*[=+\-@]|^'*[\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;

/** The text with an apostrophe before it, if a spreadsheet would otherwise run it. */
export function guarded(text: string): string {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

/** Undoes `guarded`. */
export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
