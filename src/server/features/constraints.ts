import type { TextEdit } from 'vscode-languageserver';
import { asEdge, type Part } from '../../formats/language/line-parts';
import type { ListedConstraints } from '../../formats/reading';
import { siteNoun } from '../../formats/site-names';
import { CONSTRAINT_WORDS } from '../../formats/writers/writer';
import { Constraint } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import type { Refusal } from '../../protocol/server-messages';
import { confirmed, type Edit, inserting, keepsSize, replacing, toTextEdits } from '../edits';
import { type GraphDocument, isOwnLanguage } from '../graph-document';
import { statementsOfEdge } from '../mentions';
import { listedSites, relisted } from './edge-lists';

/** What makes a site required, forbidden or free: edits wherever a `.graph` file states that edge, or else new lists. */
export function constraintChange(
  document: GraphDocument,
  site: number,
  constraint: Constraint,
): { edits: TextEdit[] } | { listed: ListedConstraints } | Refusal {
  const { reading } = document;
  if (!(site in sitesOf(reading.graph).constraint))
    return { refusal: `The file no longer has this ${siteNoun(reading)}.` };
  if (!holdsInText(document, site)) return relisted(document, [{ sites: [site] }], constraint);

  const edits = confirmed(
    document,
    constraining(statementsOfEdge(document, site), constraint),
    (after) => keepsSize(reading, after) && after.graph.constraint[site] === constraint,
  );
  return edits ? { edits: toTextEdits(document, edits) } : { refusal: "Correct this edge's line first." };
}

/** Only a file of our own language is edited. Any other belongs to the tool that wrote it. */
export function holdsInText(document: GraphDocument, site: number): boolean {
  return isOwnLanguage(document) && !document.reading.graph.vertexSites && !listedSites(document).has(site);
}

/** Rewrites the keywords of these statements, or gives the first one a keyword. */
function constraining(statements: readonly Part[][], constraint: Constraint): Edit[] {
  const word = CONSTRAINT_WORDS[constraint];
  const edits = statements.flatMap((parts) =>
    asEdge(parts)
      .rest.filter((part) => part.constraint !== Constraint.Free)
      .map((part) =>
        word
          ? replacing(part, word)
          : replacing({ start: parts[parts.indexOf(part) - 1].end, end: part.end }, ''),
      ),
  );
  return edits.length > 0 || !word ? edits : [inserting(statements[0].at(-1)!.end, ` ${word}`)];
}
