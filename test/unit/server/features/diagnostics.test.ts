import assert from 'node:assert/strict';
import { DiagnosticSeverity } from 'vscode-languageserver';
import { diagnosticsOf } from '../../../../src/server/features/diagnostics';
import { openDocument, PATH, retype } from '../open-document';

describe('diagnostics', () => {
  it('put each problem on its line with its severity', () => {
    const found = diagnosticsOf(openDocument('a -- b\r\nb -- b\r\nb -- c -4\r\n'));
    assert.deepEqual(
      found.map(({ range, severity }) => [range.start.line, severity]),
      [
        [1, DiagnosticSeverity.Warning],
        [2, DiagnosticSeverity.Error],
      ],
    );
  });

  it('speak of quick fixes and reading options, not of flags', () => {
    assert.equal(
      diagnosticsOf(openDocument('a -- b -1\n'))[0].message,
      "The weight '-1' is negative. Settle it with a quick fix or the reading option “Unweighted”.",
    );
  });

  it('follow the text', () => {
    const document = openDocument('a -- b -4\n');
    assert.equal(diagnosticsOf(document).length, 1);
    assert.deepEqual(diagnosticsOf(retype(document, PATH)), []);
  });
});
