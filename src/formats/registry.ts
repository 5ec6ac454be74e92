import type { Draft } from './core/graph-builder';
import { judgeCountHeader, judgeMetis } from './detect/first-line';
import { Evidence, type Judge, type Judgement, type Sample } from './detect/judgement';
import { isDimacs, readDimacs } from './dimacs';
import { graph6Judge, readGraph6 } from './graph6';
import { readLanguage } from './language/graph-language';
import { judgeLanguage } from './language/judge';
import { isEsriJson, isGeoJson, parseJsonLayer } from './layers/json-layer';
import { judgeAdjacencyList, readAdjacencyList } from './lists/adjacency-list';
import { isKonect, readKonect } from './lists/konect';
import { isNetworkx, readNetworkx } from './lists/networkx';
import { judgeSif, readSif } from './lists/sif';
import { isTve, readTve } from './lists/tve';
import { isMatrixMarket, readMatrixMarket } from './matrix-market';
import { readMetis } from './metis';
import { isEpanet, isSwmm, parseEpanet, parseSwmm } from './networks/inp';
import { isMatpower, parseMatpower } from './networks/matpower';
import { parseOsm } from './networks/osm';
import { isTntp, parseTntp } from './networks/tntp';
import { isPace, readPace } from './pace';
import { isPajek, readPajek } from './pajek';
import type { ReadOptions, Source } from './reading';
import { isStp, readStp } from './stp';
import { structuredReader } from './structured/assemble';
import { isDot, parseDot } from './structured/dot';
import { parseGexf } from './structured/gexf';
import { isGml, parseGml } from './structured/gml';
import { parseGraphml } from './structured/graphml';
import { isJson } from './structured/json-syntax';
import { parseNodeLink } from './structured/node-link';
import { xmlRootOf } from './structured/xml-syntax';
import { judgeDelimited, judgeSpaced } from './table/judge';
import { judgeMatrix, readMatrix } from './table/matrix';
import { readDelimited } from './table/read-table';

export interface Format {
  /** As the option `format` and a `format:` comment take it. */
  readonly name: string;
  /** For people. */
  readonly title: string;
  /** A format is known by its opening alone, or else has a judge. */
  readonly hasSignature?: (text: string) => boolean;
  readonly judge?: Judge;
  /** For when the judge has not said how. */
  readonly read: (text: string, options: ReadOptions, source?: Source) => Draft;
  /** Which of the options that only some formats have. */
  readonly takes?: readonly (keyof ReadOptions)[];
  /** Whether it states how many edges it has, so that none at all is no surprise. */
  readonly countsEdges?: boolean;
  /** Whether its links have attributes that it keeps only when it is read for them. */
  readonly keepsOnRequest?: boolean;
  /** Whether its entries are elements with attributes, rather than rows. */
  readonly isStructured?: boolean;
}

const NAMES = ['case', 'numerals', 'missing'] as const;
const TABLE = [...NAMES, 'weight', 'columns', 'header', 'sides', 'hash'] as const;
const LAYER = [...NAMES, 'weight', 'columns', 'snap', 'ends'] as const;

function structured(
  name: string,
  title: string,
  hasSignature: (text: string) => boolean,
  parse: Parameters<typeof structuredReader>[0],
): Format {
  return {
    name,
    title,
    hasSignature,
    read: structuredReader(parse),
    takes: ['weight'],
    isStructured: true,
    keepsOnRequest: true,
  };
}

/** Rows parted by white space that are more than the language reads: under counts, or with further columns. */
function judgeEdgeList(sample: Sample): Judgement | undefined {
  const [counted, table] = [judgeCountHeader(sample), judgeSpaced(sample)];
  if (table?.read)
    return { ...table, evidence: Math.max(table.evidence, counted?.evidence ?? 0) as Evidence };
  if (counted?.read || !counted || !table) return counted ?? table;
  return {
    evidence: Evidence.None,
    object: (draft) => [counted, table].forEach(({ object }) => object?.(draft)),
  };
}

/** Of two claims with the same evidence, the earlier wins. */
export const FORMATS: readonly Format[] = [
  { name: 'graph', title: 'Graph language', judge: judgeLanguage, read: readLanguage, takes: NAMES },
  { name: 'edgelist', title: 'Edge list', judge: judgeEdgeList, read: readLanguage, takes: TABLE },
  { name: 'metis', title: 'METIS', judge: judgeMetis, read: readMetis, countsEdges: true },
  {
    name: 'mtx',
    title: 'Matrix Market',
    hasSignature: isMatrixMarket,
    read: readMatrixMarket,
    countsEdges: true,
  },
  { name: 'konect', title: 'KONECT', hasSignature: isKonect, read: readKonect, takes: NAMES },
  { name: 'pace', title: 'PACE', hasSignature: isPace, read: readPace, countsEdges: true },
  {
    name: 'dimacs',
    title: 'DIMACS',
    hasSignature: isDimacs,
    read: readDimacs,
    takes: ['weight'],
    countsEdges: true,
  },
  { name: 'stp', title: 'SteinLib STP', hasSignature: isStp, read: readStp, countsEdges: true },
  { name: 'pajek', title: 'Pajek', hasSignature: isPajek, read: readPajek },
  { name: 'tve', title: 't/v/e list', hasSignature: isTve, read: readTve, takes: ['weight'] },
  structured('epanet', 'EPANET', isEpanet, parseEpanet),
  structured('swmm', 'SWMM', isSwmm, parseSwmm),
  { ...structured('tntp', 'TNTP', isTntp, parseTntp), takes: ['weight', 'links'] },
  structured('matpower', 'MATPOWER', isMatpower, parseMatpower),
  {
    ...structured('osm', 'OpenStreetMap', (text) => xmlRootOf(text) === 'osm', parseOsm),
    takes: ['weight', 'links'],
  },
  { ...structured('esri', 'Esri JSON', isEsriJson, parseJsonLayer), takes: LAYER },
  { ...structured('geojson', 'GeoJSON', isGeoJson, parseJsonLayer), takes: LAYER },
  // Any other XML is taken for GraphML, which refuses it by the name of its root.
  structured('graphml', 'GraphML', (text) => (xmlRootOf(text) ?? 'gexf') !== 'gexf', parseGraphml),
  structured('gexf', 'GEXF', (text) => xmlRootOf(text) === 'gexf', parseGexf),
  structured('gml', 'GML', isGml, parseGml),
  structured('dot', 'DOT', isDot, parseDot),
  structured('json', 'Node-link JSON', isJson, parseNodeLink),
  {
    name: 'networkx',
    title: 'NetworkX edge list',
    hasSignature: isNetworkx,
    read: readNetworkx,
    takes: [...NAMES, 'weight', 'hash'],
    keepsOnRequest: true,
  },
  { name: 'csv', title: 'CSV or TSV', judge: judgeDelimited, read: readDelimited, takes: TABLE },
  { name: 'matrix', title: 'Adjacency matrix', judge: judgeMatrix, read: readMatrix },
  {
    name: 'adjlist',
    title: 'Adjacency list',
    judge: judgeAdjacencyList,
    read: readAdjacencyList,
    takes: NAMES,
  },
  { name: 'sif', title: 'SIF', judge: judgeSif, read: readSif, takes: NAMES },
  {
    name: 'graph6',
    title: 'graph6',
    judge: graph6Judge('graph6'),
    read: readGraph6,
    takes: ['graph'],
    countsEdges: true,
  },
  {
    name: 'sparse6',
    title: 'sparse6',
    judge: graph6Judge('sparse6'),
    read: readGraph6,
    takes: ['graph'],
    countsEdges: true,
  },
];
