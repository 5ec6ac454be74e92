// The input files of EPANET, for water supply, and SWMM, for sewers. Both are rows in sections such as [PIPES].
import { normalised, quoted } from '../core/characters';
import { GEOGRAPHIC } from '../core/spaces';
import { FILE_START, type Position, type Space, type Span, type Value } from '../reading';
import { numberIn } from '../structured/attributes';
import type { Statements } from '../structured/statements';
import { type Loads, type Model, sewerLoads, waterLoads } from './inp-loads';
import { derived, named, type Row, rowsOf } from './rows';

/** Sections go by their first four letters, since both programs take a prefix for the name. */
interface Dialect {
  /** section → the type of its nodes */
  readonly nodeSections: Readonly<Record<string, string>>;
  readonly loads: (model: Model) => Loads;
  /** Its links run the way that the water does. */
  readonly isDirected: boolean;
  /** section → the columns after a link's id and its two ends */
  readonly linkSections: Readonly<Record<string, readonly string[]>>;
  /** The sections that say nothing of the network's shape. */
  readonly otherSections: string;
  /** Of ASCII letters only. */
  readonly ignoresCase: boolean;
  /** unit → the length of a pipe that states none, where that is allowed */
  readonly usualLengths?: Readonly<Record<string, number>>;
  /** The option that names the unit of flow, which also decides between feet and metres. */
  readonly flowOption: RegExp;
  readonly mapSection: string;
}

const EPANET: Dialect = {
  nodeSections: { JUNC: 'junction', RESE: 'reservoir', TANK: 'tank' },
  loads: waterLoads,
  isDirected: false,
  linkSections: {
    PIPE: ['length', 'diameter', 'roughness', 'minor_loss', 'status'],
    PUMP: [],
    VALV: ['diameter', 'valve_type', '', 'minor_loss'],
  },
  otherSections:
    'TITL OPTI TAGS DEMA STAT PATT CURV CONT RULE ENER EMIT LEAK QUAL SOUR REAC MIXI TIME REPO ROUG LABE BACK',
  ignoresCase: false,
  usualLengths: { ft: 330, m: 100 },
  flowOption: /^UNITS?$/i,
  mapSection: 'BACK',
};

const SWMM: Dialect = {
  nodeSections: { JUNC: 'junction', OUTF: 'outfall', STOR: 'storage', DIVI: 'divider' },
  loads: sewerLoads,
  isDirected: true,
  linkSections: {
    COND: ['length', 'roughness', 'inlet_offset', 'outlet_offset', 'initial_flow', 'max_flow'],
    PUMP: [],
    ORIF: [],
    WEIR: [],
    OUTL: [],
  },
  otherSections:
    'TITL OPTI FILE RAIN TEMP EVAP ADJU SUBC SUBA INFI AQUI GROU GWF GW_F SNOW XSEC TRAN LOSS CONT POLL LAND BUIL WASH COVE INFL DWF ' +
    'PATT RDII HYDR LOAD TREA CURV TIME REPO POLY LABE SYMB BACK TAGS PROF MAP LID_ EVEN STRE INLE',
  ignoresCase: true,
  flowOption: /^FLOW_UNITS?$/i,
  mapSection: 'MAP',
};

/** The sections that say more of the nodes. */
const NODE_FIGURES = ['DEMA', 'SUBC', 'DWF', 'TAGS'];

const US_FLOWS = ['CFS', 'GPM', 'MGD', 'IMGD', 'AFD'];
const METRIC_FLOWS = ['LPS', 'LPM', 'MLD', 'CMH', 'CMD', 'CMS', 'SI'];
const MAP_SPACES: Readonly<Record<string, Space>> = {
  FEET: { unit: 'ft' },
  METERS: { unit: 'm' },
  DEGREES: GEOGRAPHIC,
};

const OPENING =
  /^\s*(?:;.*[\r\n]\s*)*(?:[^\s;].*[\r\n]\s*(?:;.*[\r\n]\s*)*){0,3}?\[[A-Z_]+\][^\S\r\n]*(?:[;\r\n]|$)/i;
const OWN_SECTION =
  /^[ \t]*\[(?:TITLE|JUNCTIONS?|RESERVOIRS|PIPES|OPTIONS|CONDUITS)\][^\S\r\n]*(?:[;\r\n]|$)/im;
const SWMM_ONLY = /^[ \t]*(?:\[(?:COND|OUTF|XSEC|SUBC)|FLOW_UNITS\s)/im;

const hasOpening = (text: string): boolean => OPENING.test(text.slice(0, 8000)) && OWN_SECTION.test(text);

export const isSwmm = (text: string): boolean => hasOpening(text) && SWMM_ONLY.test(text);
export const isEpanet = (text: string): boolean => hasOpening(text) && !SWMM_ONLY.test(text);

export const parseEpanet = (text: string, statements: Statements): void =>
  new InpReader(text, statements, EPANET).read();
export const parseSwmm = (text: string, statements: Statements): void =>
  new InpReader(text, statements, SWMM).read();

const sectionOf = ({ text }: Value): string => text.slice(1, 5).replace(']', '').toUpperCase();

interface Node {
  readonly id: Value;
  readonly key: number;
  position?: Position;
}

class InpReader {
  /** section → its rows. A section may come several times, and in any order. */
  private readonly sections = new Map<string, Row[]>();
  /** The last row, and how many fields the one before it has. */
  private last?: { section: string; row: Row; fieldsBefore: number };
  private readonly nodes = new Map<string, Node>();
  /** a link's id → its bends */
  private readonly bends = new Map<string, Position[]>();

  constructor(
    private readonly text: string,
    private readonly statements: Statements,
    private readonly dialect: Dialect,
  ) {}

  read(): void {
    const { statements, dialect } = this;
    statements.repetition = 'distinct';
    statements.attributes.usualWeight = 'length';
    statements.attributes.hasKinds = true;
    this.splitIntoSections();
    this.readUnits();
    statements.builder.isDirected = dialect.isDirected;
    const nodeRows = this.rowsIn(Object.keys(dialect.nodeSections));
    for (const { row } of nodeRows) this.readNode(row);
    if (statements.kept) this.describeNodes(nodeRows);
    for (const { row } of this.rowsIn(['COOR'])) this.readPosition(row);
    for (const { row } of this.rowsIn(['VERT'])) this.readBend(row);
    const ids = new Set<string>();
    const titles = new Map(
      Object.entries(dialect.linkSections).map(([section, own]) => [section, ['id', '', '', ...own]]),
    );
    for (const { section, row } of this.rowsIn(Object.keys(dialect.linkSections))) {
      const [id] = row.fields;
      if (ids.size === ids.add(this.keyOf(id)).size)
        statements.problems.error('second-link', `Two links have the id ${quoted(id.text)}.`, id);
      this.readLink(row, titles.get(section) as string[]);
    }
    this.checkWhole();
  }

  /** A model need not have an [END]. Without one, it is suspect if it stops within a row, or among links that leave nodes unjoined. */
  private checkWhole(): void {
    const { statements, text, last } = this;
    if (!last || last.section === 'END' || statements.problems.errorCount > 0) return;
    const { source, target, edges } = statements;
    const joined = new Set([...source.subarray(0, edges.count), ...target.subarray(0, edges.count)]);
    const isAmongLinks =
      last.section in this.dialect.linkSections || last.section in this.dialect.nodeSections;
    const isWithinRow =
      last.row.end === text.replace(/[ \t]$/, '').length && last.row.fields.length < last.fieldsBefore;
    const loneCount = isAmongLinks ? this.nodes.size - joined.size : 0;
    if (!isWithinRow && loneCount < 2) return;
    const sign = isWithinRow
      ? 'it stops in the middle of a row'
      : `it stops here, and ${loneCount} nodes have no link`;
    statements.problems.warning('cut-short', `The model may be cut short: ${sign}.`, last.row);
  }

  private keyOf({ text }: Value): string {
    return normalised(
      this.dialect.ignoresCase ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text,
    );
  }

  private splitIntoSections(): void {
    const { sections, dialect } = this;
    const { problems } = this.statements;
    const wanted = [
      ...Object.keys(dialect.nodeSections),
      ...(this.statements.kept ? NODE_FIGURES : []),
      ...Object.keys(dialect.linkSections),
      'COOR',
      'VERT',
      'OPTI',
      dialect.mapSection,
    ];
    let section: string | undefined;
    for (const row of rowsOf(this.text, ';', ' \t\x1a')) {
      const [first] = row.fields;
      if (section === 'END') {
        if (first.text[0] === '[' && wanted.includes(sectionOf(first)))
          return problems.warning('after-end', 'What follows [END] is not read.', first);
      } else if (first.text[0] === '[' && (section !== 'TITL' || /^\[\w+\]$/.test(first.text))) {
        section = sectionOf(first);
        if (wanted.includes(section)) sections.set(section, sections.get(section) ?? []);
        else if (section !== 'END' && !dialect.otherSections.split(' ').includes(section))
          problems.warning(
            'unknown-section',
            `The section ${quoted(first.text)} is not known, so its rows are skipped.`,
            first,
          );
      } else if (section === undefined)
        problems.warning('title', 'This line stands before any section, and is skipped.', row);
      else sections.get(section)?.push(row);
      const fieldsBefore = this.last && first.text[0] !== '[' ? this.last.row.fields.length : 0;
      this.last = { section: section ?? '', row, fieldsBefore };
    }
  }

  /** In text order. */
  private rowsIn(names: readonly string[]): { section: string; row: Row }[] {
    return names
      .flatMap((section) => (this.sections.get(section) ?? []).map((row) => ({ section, row })))
      .sort((a, b) => a.row.start - b.row.start);
  }

  private readUnits(): void {
    const { statements, dialect } = this;
    const setting = (section: string, name: RegExp): string =>
      this.sections
        .get(section)
        ?.findLast(({ fields }) => name.test(fields[0].text))
        ?.fields[1]?.text.toUpperCase() ?? '';
    const flow = setting('OPTI', dialect.flowOption);
    // Both programs take US units unless they are told otherwise.
    if (US_FLOWS.includes(flow) || flow === '') statements.units.set('length', 'ft').set('diameter', 'in');
    else if (METRIC_FLOWS.includes(flow)) statements.units.set('length', 'm').set('diameter', 'mm');
    if (statements.units.has('length'))
      statements.units
        .set('demand', flow || 'GPM')
        .set('dwf', flow || 'CFS')
        .set('area', METRIC_FLOWS.includes(flow) ? 'ha' : 'acres');
    statements.builder.space = MAP_SPACES[setting(dialect.mapSection, /^UNITS?$/i)] ?? {};
  }

  private readNode({ fields: [id] }: Row): void {
    const { statements, nodes } = this;
    if (nodes.has(this.keyOf(id)))
      statements.problems.error('second-vertex', `Two nodes have the id ${quoted(id.text)}.`, id);
    else nodes.set(this.keyOf(id), { id, key: statements.declare(id) });
  }

  private describeNodes(rows: readonly { section: string; row: Row }[]): void {
    const { statements, dialect, nodes } = this;
    const rowsIn = (section: string): Row[] => this.sections.get(section) ?? [];
    const loads = dialect.loads({ rowsIn, keyOf: (id) => this.keyOf(id), isNode: (key) => nodes.has(key) });
    for (const [name, figures] of Object.entries(loads)) {
      const stray = [...figures.keys()].find((key) => !nodes.has(key));
      if (stray !== undefined)
        statements.problems.warning(
          'unknown-vertex',
          `No node has the id ${quoted(stray)}, so its ${name} is left out.`,
          FILE_START,
        );
    }
    const tagged = rowsIn('TAGS').filter(({ fields }) => fields.length > 2 && /^node$/i.test(fields[0].text));
    const tags = new Map(tagged.map(({ fields }) => [this.keyOf(fields[1]), fields[2]]));
    const loadNames = Object.keys(loads);
    for (const { section, row } of rows) {
      const key = this.keyOf(row.fields[0]);
      const tag = tags.get(key);
      const attributes = named(row.fields, ['', 'elevation']);
      attributes.unshift(derived('type', dialect.nodeSections[section], row));
      for (const name of loadNames) attributes.push(derived(name, loads[name].get(key) ?? 0, row));
      if (tag) attributes.push(...named([tag], ['tag']));
      statements.describe((nodes.get(key) as Node).key, { attributes });
    }
  }

  /** A drawing is no part of the model, so a fault in it is only a warning. */
  private positionIn(row: Row): Position | undefined {
    const x = numberIn(row.fields[1]?.text ?? '');
    const y = numberIn(row.fields[2]?.text ?? '');
    if (Number.isFinite(x) && Number.isFinite(y)) return [x, y];
    this.statements.problems.warning(
      'bad-position',
      'This row is skipped: an id and two coordinates must stand here.',
      row,
    );
    return undefined;
  }

  private readPosition(row: Row): void {
    const [id] = row.fields;
    const node = this.nodes.get(this.keyOf(id));
    if (!node)
      return this.statements.problems.warning('unknown-vertex', `No node has the id ${quoted(id.text)}.`, id);
    node.position = this.positionIn(row);
    if (node.position) this.statements.place(this.mention(node, id), node.position);
  }

  private readBend(row: Row): void {
    const [key, position] = [this.keyOf(row.fields[0]), this.positionIn(row)];
    if (position && !this.bends.get(key)?.push(position)) this.bends.set(key, [position]);
  }

  /** The node's key, under the spelling of its declaration. */
  private mention(node: Node, { start, end }: Span): number {
    return this.statements.keyOf({ text: node.id.text, start, end });
  }

  private endOf(id: Value): Node | undefined {
    const node = this.nodes.get(this.keyOf(id));
    if (!node) this.statements.problems.error('unknown-vertex', `No node has the id ${quoted(id.text)}.`, id);
    return node;
  }

  private readLink(row: Row, columns: readonly string[]): void {
    const { statements } = this;
    const { problems } = statements;
    const { fields } = row;
    const unit = statements.units.get('length') ?? 'ft';
    const hasLength = columns[3] === 'length';
    const usualLength = hasLength && fields.length === 3 ? this.dialect.usualLengths?.[unit] : undefined;
    const needsLength = hasLength && !usualLength;
    if (usualLength)
      problems.warning(
        'missing-length',
        `This pipe has no length, so it has EPANET's default of ${usualLength} ${unit}.`,
        row,
      );
    if (fields.length < (needsLength ? 4 : 3))
      return problems.error(
        'missing-field',
        `This link needs an id, two nodes${needsLength ? ' and a length' : ''}.`,
        row,
      );
    const from = this.endOf(fields[1]);
    const to = this.endOf(fields[2]);
    if (!from || !to) return;
    const bends = this.bends.size > 0 ? this.bends.get(this.keyOf(fields[0])) : undefined;
    // A pipe may have its status, such as Open, in place of its minor loss.
    const attributes = named(fields, columns).map((attribute) =>
      attribute.name === 'minor_loss' && /^\p{L}/u.test(attribute.text)
        ? { ...attribute, name: 'status' }
        : attribute,
    );
    if (usualLength) attributes.push(derived('length', usualLength, row));
    statements.addEdge({
      source: this.mention(from, fields[1]),
      target: this.mention(to, fields[2]),
      attributes,
      path: bends && from.position && to.position && [from.position, ...bends, to.position],
      start: row.start,
      end: row.end,
    });
  }
}
