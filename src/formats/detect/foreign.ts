// Well-known formats that are not read. Each is named, with what to do, so that none is misread as an edge list.
import { quoted } from '../core/characters';
import { isDimacs } from '../dimacs';
import { isPace } from '../pace';
import { problemKind } from '../problem-line';
import { solverOf } from '../sites/solver-file';
import { headOf } from '../structured/syntax';
import { xmlRootOf } from '../structured/xml-syntax';
import { isNumber } from '../table/numbers';
import { dataLines, type Sample } from './judgement';

const EXPORT = 'Export its edges as CSV or GraphML from the program that made it.';
const LIST_ENDS = 'Export its links as a CSV table with a column for each end.';
const AS_GEOJSON = 'Save its lines as GeoJSON, for example with QGIS or ogr2ogr.';
const UNPACK = 'Unpack it, and open the graph file inside.';
const SAVE_SHEET = 'Save the sheet of edges as CSV or .xlsx, and open that.';

const sentence = (what: string, advice: string): string => `This is ${what}, which is not read. ${advice}`;

/** Matched at the start of the text, after any comments. */
const OPENINGS: readonly (readonly [RegExp, what: string, advice: string])[] = [
  [
    /^version https:\/\/git-lfs\./,
    'a Git LFS pointer',
    "Run 'git lfs pull' to fetch the data that it stands for.",
  ],
  [
    /^(?:%%.*[\r\n]\s*)*(?:flowchart(?: +(?:TB|TD|BT|RL|LR))?|graph +(?:TB|TD|BT|RL|LR)) *(?:;|[\r\n](?!\s*\{))/,
    'a Mermaid diagram',
    "Remove its first line and write each edge as 'a -- b'.",
  ],
  [/^@start(?:uml|dot)/, 'a PlantUML diagram', "Keep only its edges, written as 'a -- b'."],
  [/^LEDA\.GRAPH\b/, 'a LEDA graph', "Convert it, for example with NetworkX's read_leda and write_graphml."],
  [
    /^dl[\s,]+(?:(?:n[rcm]?|format)\s*=|n\s+\d+[\s,]+(?:format|data|labels))/i,
    'a UCINET DL file',
    'Export it from UCINET or Gephi as Pajek, GEXF or CSV.',
  ],
  [
    /^(?=(?:NAME|TYPE|COMMENT|DIMENSION)\s*:)(?:.+[\r\n]+){0,20}?DIMENSION\s*:/,
    'a TSPLIB instance',
    'List the edges that you mean, with their lengths, as CSV.',
  ],
  [/^(?:>>digraph6<<|&[?-~]+\s*(?:[\r\n]|$))/, 'digraph6', "Convert it to graph6 with nauty's underlyingg."],
  [/^nodedef>/i, 'a GUESS GDF file', 'Export it from Gephi as GEXF.'],
  [/^\*(?:node|tie) (?:data|properties)/i, 'a NetDraw VNA file', 'Export it from Gephi as GEXF.'],
  [/^\(tlp\s/, 'a Tulip graph', 'Export it from Tulip as GML.'],
  [/^s td \d/, 'a tree decomposition', 'Open the graph that it belongs to, and give this file beside it.'],
  [/^(?:@prefix\s|<\w+:[^\s>]+>\s+<\w+:[^\s>]+>\s+\S.*\.\s*(?:[\r\n]|$))/, 'RDF', LIST_ENDS],
  [/^\{\s*"type"\s*:\s*"Topology"/, 'TopoJSON', AS_GEOJSON],
  [
    /^\{[^]{0,300}?"_(?:module|class)"\s*:\s*"pandapower/,
    'a pandapower network',
    "Write its lines with net.line.to_csv, or the whole case with pandapower's to_mpc and MATPOWER's savecase.",
  ],
  [
    /^\{(?=[^]*?"(?:osm3s"|generator"\s*:\s*"Overpass|elements"\s*:\s*\[\s*\{\s*"type"\s*:\s*"(?:node|way|relation)"))/,
    'OpenStreetMap data as Overpass JSON',
    'Ask Overpass for [out:xml], or convert it to GeoJSON with osmtogeojson.',
  ],
  [
    /^(?:\*\*.*[\r\n]\s*)*\*(?:heading|part|node|preprint)\s*(?:[,\r\n])/i,
    'an Abaqus model, and no water network',
    LIST_ENDS,
  ],
  [
    /^~?\s*node\w*[ \t]+x\w*[ \t]+y\w*[ \t]*;?[ \t]*[\r\n]/i,
    'a node file with the coordinates of vertices, and no links',
    "For a TNTP network, open the '_net' file beside it.",
  ],
  [/^\{\\rtf/, 'a rich-text document', 'Save it as plain text.'],
];

const XML_ROOTS: ReadonlyMap<string, readonly [what: string, advice: string]> = new Map([
  ['kml', ['KML', AS_GEOJSON]],
  ['net', ['a SUMO network', "Convert it to GeoJSON with SUMO's tools/net/net2geojson.py."]],
  ['gxl', ['GXL', "Convert it to DOT with Graphviz's gxl2gv."]],
  ['mxfile', ['a draw.io diagram', EXPORT]],
  ['svg', ['an SVG picture', 'Open the graph file that it was drawn from.']],
  ['html', ['a web page', 'If it shows a graph file, download the raw file.']],
  ['Workbook', ['an Excel workbook in XML', SAVE_SHEET]],
]);

/** Matched against the first bytes, each as the character of its value. */
/* eslint-disable no-control-regex */
const MAGIC_NUMBERS: readonly (readonly [RegExp, what: string, advice: string])[] = [
  [
    /^PK\x03\x04[^]*(?:xl\/workbook\.bin|opendocument\.spreadsheet)/,
    'an OpenDocument or binary Excel workbook',
    SAVE_SHEET,
  ],
  [/^PK\x03\x04[^]*\.npy/, 'a NumPy or SciPy archive', 'Write the matrix with scipy.io.mmwrite.'],
  [/^PK\x05\x06/, 'an empty ZIP archive', UNPACK],
  [/^\xd0\xcf\x11\xe0/, 'an Excel workbook of the older kind, or another Office document', SAVE_SHEET],
  [/^[^]{257}ustar/, 'a tar archive', UNPACK],
  [/^BZh\d1AY/, 'a bzip2 archive', UNPACK],
  [/^\xfd7zXZ/, 'an xz archive', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'a Zstandard archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK],
  [/^Rar!\x1a/, 'a RAR archive', UNPACK],
  [/^PAR1\x15/, 'a Parquet table', LIST_ENDS],
  [/^ARROW1\0/, 'an Arrow or Feather table', LIST_ENDS],
  [/^\x89HDF/, 'an HDF5 file', EXPORT],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file', 'Write the matrix as Matrix Market or CSV.'],
  [/^\x93NUMPY/, 'a NumPy array', 'Write it with numpy.savetxt.'],
  [/^\x80[\x02-\x05][\x95c(}\]]/, 'a Python pickle', "Write the graph with NetworkX's write_graphml."],
  [
    /^(?:RDX\d\n)?X\n\0\0\0/,
    "one of R's data files",
    "Write the graph with igraph's write_graph, as GraphML.",
  ],
  [/^\xe2\x9b\xbe gt/, 'a graph-tool file', 'Save the graph as GraphML.'],
  [
    /^[^]{4}\x0a\x09OSMHeader/,
    'an OpenStreetMap PBF file',
    "Convert it to OSM XML, for example with 'osmium cat'.",
  ],
  [
    /^(?:%PDF-\d|\x89PNG|\xff\xd8\xff|GIF8\da)/,
    'a picture or a PDF document',
    'Open the graph file that it was drawn from.',
  ],
];
/* eslint-enable no-control-regex */

/** What a binary file is and what to do with it, if it is a well-known kind. */
export function foreignBytes(bytes: Uint8Array): string | undefined {
  // A ZIP archive lists its members at its end.
  const ends = String.fromCharCode(...bytes.subarray(0, 4096), ...bytes.subarray(4096).subarray(-4096));
  const [, what, advice] = MAGIC_NUMBERS.find(([pattern]) => pattern.test(ends)) ?? [];
  return what && advice && sentence(what, advice);
}

/** What a text is and what to do with it, if it is a well-known kind that is not read. */
export function foreignText(sample: Sample): string | undefined {
  const { head } = sample;
  const solver = solverOf(head);
  if (solver)
    return `This is a solution from ${solver}, and no graph. Open the graph that it solves, and give this file as the placement to evaluate.`;
  const opening = headOf(head);
  const [what, advice] =
    OPENINGS.find(([pattern]) => pattern.test(opening))?.slice(1) ??
    XML_ROOTS.get(xmlRootOf(sample.text)?.replace('HTML', 'html') ?? '') ??
    [];
  if (typeof what === 'string' && typeof advice === 'string') return sentence(what, advice);
  if (opening.startsWith('<') && opening.includes('/XGMML'))
    return sentence('XGMML', 'Export it from Cytoscape as GraphML.');
  if (xmlRootOf(sample.text) === 'network' && /network_v\d|<nodes>|<links[\s>]/.test(head))
    return sentence(
      'a MATSim network',
      "Write its links as CSV, for example with read_network of Python's matsim-tools.",
    );
  if (isPsse(sample))
    return sentence('a PSS/E RAW case', "Convert it with MATPOWER's psse2mpc, and open the .m file.");
  if (/^```/m.test(head))
    return sentence('Markdown with a code fence', 'Keep only the lines inside the fence.');
  if (isMultilineList(sample))
    return sentence(
      "NetworkX's multiline adjacency list",
      'Write the graph with write_edgelist or write_graphml.',
    );
  if (isTgf(sample))
    return sentence(
      'the Trivial Graph Format (TGF)',
      "Export it from yEd as GraphML, or keep only the lines below the '#'.",
    );
  if (isLgl(sample))
    return sentence('the LGL format', "Write the graph with igraph's write_ncol or write_graphml.");
  const kind = isPace(head) || isDimacs(head) ? undefined : problemKind(head);
  if (kind === undefined || dataLines(sample).every((line) => /^\S+(?:\s+\S+){3}$/.test(line)))
    return undefined;
  const problem = `a DIMACS or PACE problem of the kind ${quoted(kind)}`;
  return sentence(
    problem,
    "If each line below is an edge, change this one to 'p tw n m' for n vertices and m edges.",
  );
}

/** Its first line has the power base, and a line with a lone 0 ends each section. */
function isPsse({ text, head, extension }: Sample): boolean {
  const hasOpening = /^(?:@!.*\s*)* *[01] *[, ] *\d+\.?\d*\b/.test(head.slice(0, 500));
  return hasOpening && (extension === 'raw' ? /^ *0 *(?:\/|$)/m : /^ *0 *\/ *END OF BUS DATA/im).test(text);
}

/** A vertex with its degree, and then a line for each neighbour with its attributes. */
function isMultilineList(sample: Sample): boolean {
  const lines = dataLines(sample).slice(0, 200);
  const first = lines.findIndex((line) => line.endsWith('}'));
  const isNeighbour = (line: string): boolean => /^(?:\([^()]*\)|\S+)\s\{/.test(line);
  return first > 0 && isNeighbour(lines[first]) && lines.slice(0, first).every((line) => /\s\d+$/.test(line));
}

/** Vertices with labels, a lone `#`, and edges between their ids. Without labels it is a sound edge list. */
function isTgf({ text, head, isWhole }: Sample): boolean {
  if (!text.includes('#')) return false;
  const [above, below] = head
    .split(/^#[^\S\r\n]*$/m, 2)
    .map((part) => part.split(/[\r\n]+/).flatMap((line) => (line.trim() ? [line.trim().split(/\s+/)] : [])));
  const ids = new Set(above.map(([id]) => id));
  const hasLabels = above.some(
    ([id, label]) => label !== undefined && !ids.has(label) && !isNumber(label) && isNumber(id),
  );
  if (ids.size < above.length || !hasLabels) return false;
  if (!below) return !isWhole && /^#[^\S\r\n]*$/m.test(text);
  return below.length > 0 && below.every(([u, v]) => ids.has(u) && ids.has(v));
}

/** `# vertex`, and below it a line for each neighbour, perhaps with a weight. */
function isLgl({ head, extension }: Sample): boolean {
  if (!/^\s*# \S+[^\S\r\n]*[\r\n]/.test(head.slice(0, 500))) return false;
  const owners = new Set<string>();
  const neighbours = new Set<string>();
  let owner = '';
  for (const line of head.trim().split(/\s*[\r\n]\s*/)) {
    const [first, second, third] = line.split(/\s+/);
    if (first === '#') owners.add((owner = second));
    else neighbours.add(first);
    if (third !== undefined || (first !== '#' && (first === owner || !isNumber(second ?? '1')))) return false;
  }
  return extension === 'lgl' || [...owners].some((name) => neighbours.has(name));
}
