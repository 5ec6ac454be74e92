import { firstDoubt, firstError, itemUnitOf, type Problem } from '../../formats/reading';
import { totalWeight } from '../../graph/domination';
import { sitesOf } from '../../graph/sites';
import { soleWeights, tallyWithin } from '../../graph/watching';
import type { PackedScene, SceneParams, SceneSolution } from '../../protocol/scene';
import { editorMessage } from '../../report/reading-options';
import { columnsOf, type DrawnGraph, drawnGraphOf } from '../drawn-graph';
import { type GraphDocument, isOwnLanguage } from '../graph-document';
import type { PlacedSolution } from '../placed-solution';
import { sceneStyle } from './appearance';
import { chosenHomes } from './site-places';

export function sceneOf(document: GraphDocument, params: Omit<SceneParams, 'uri'>): PackedScene {
  const { reading, solution, text } = document;
  const { graph, format, terms } = reading;
  const drawn = drawnGraphOf(document, params.maxEdges);
  return {
    version: text.version,
    format,
    isEditable: isOwnLanguage(document),
    reading: reading.sentence,
    terms,
    vertexCount: graph.vertexCount,
    edgeCount: graph.edgeCount,
    totalWeight: totalWeight(graph),
    unit: itemUnitOf(reading),
    graph: drawn.id === params.knownGraphId ? 'unchanged' : packed(drawn),
    ...sceneStyle(reading, drawn, params.colour),
    firstError: worded(firstError(reading)),
    firstDoubt: worded(firstDoubt(reading)),
    solution: solution && sceneSolution(document, drawn, solution),
  };
}

function worded(problem: Problem | undefined): PackedScene['firstError'] {
  return problem && { line: problem.line, message: editorMessage(problem) };
}

function packed({ id, drawing, partial, graph }: DrawnGraph): PackedScene['graph'] {
  const base64 = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string =>
    Buffer.from(buffer, byteOffset, byteLength).toString('base64');
  const columns = Object.entries(columnsOf(graph, drawing)).map(
    ([name, column]) => [name, column && base64(column)] as const,
  );
  const naming = { ...drawing, positions: undefined, bends: undefined };
  return { id, ...naming, partial, hasTable: graph.table && true, ...Object.fromEntries(columns) };
}

function sceneSolution(document: GraphDocument, drawn: DrawnGraph, solution: PlacedSolution): SceneSolution {
  const { reading, text } = document;
  const { report, description, stale, cause, sited, census } = solution;
  const [alone, homes] = [
    soleWeights(reading.graph, solution.chosen, description),
    chosenHomes(document, solution),
  ];
  const { cost } = sitesOf(sited.graph);
  const chosen = solution.chosen.flatMap((own, at) => {
    const site = drawn.sites.inScene(own);
    if (site === undefined) return [];
    return {
      site,
      line: reading.graph.vertexSites
        ? text.positionAt(homes.get(own)?.start ?? 0).line + 1
        : reading.edgeLine[own],
      dominates: tallyWithin(reading.graph, [own], description).weight,
      alone: alone[at],
      ...(cost && !sited.costless.has(own) && { cost: cost[own] }),
    };
  });
  const inScene = (sites?: readonly number[]): number[] | undefined =>
    sites?.flatMap((site) => drawn.sites.inScene(site) ?? []);
  const { count = 0, shown = 0, isComplete = false } = report.optima ?? {};
  const optima = {
    count,
    shown,
    isComplete,
    inEvery: inScene(census?.inEvery),
    inAny: inScene(census?.inAny),
  };
  return { ...description, stats: report.stats, stale, cause, chosen, ...(count > 0 && { optima }) };
}
