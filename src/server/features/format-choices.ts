import { FORMAT_NAMES, FORMAT_TITLES } from '../../formats/read-graph';
import { findFormatComment } from '../../formats/text-clues';
import type { FormatChoices } from '../../protocol/server-messages';
import { type GraphDocument, textRange } from '../graph-document';

/** Other programs that read these formats know only their own comment sign. */
const COMMENT_SIGNS: Partial<Record<string, string>> = { metis: '%' };

/** A pin replaces the file's `format:` comment, or else becomes its first line. */
export function formatChoicesOf(document: GraphDocument): FormatChoices {
  const comment = findFormatComment(document.text.getText());
  return {
    version: document.text.version,
    current: document.reading.format,
    range: textRange(document.rangeOf(comment ?? { start: 0, end: 0 })),
    pins: FORMAT_NAMES.map((format) => ({
      format,
      title: FORMAT_TITLES[format],
      text: `${COMMENT_SIGNS[format] ?? '#'} format: ${format}${comment ? '' : '\n'}`,
    })),
  };
}
