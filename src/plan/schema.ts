// The JSON schema of a plan file. The build writes it to dist/plan.schema.json.
import { flagOf, namesIn, OPTIONS, type OptionType } from '../options/table';
import { QUESTIONS } from '../questions/questions';
import { capitalised } from '../report/wording';
import { PLAN_OPTIONS, PLAN_VERSION } from './plan-file';

const TEXT = { type: 'string' };
const LINES = { type: 'array', items: TEXT };

function schemaOf(type: OptionType): object {
  switch (type.kind) {
    case 'number':
      return { type: type.isWhole ? 'integer' : 'number', minimum: type.least, maximum: type.most };
    case 'positive':
      return { type: 'number', exclusiveMinimum: 0 };
    case 'share':
      return { type: ['number', 'string'], minimum: 0, maximum: 1 };
    case 'switch':
      return { type: 'boolean' };
    case 'choice':
      return { enum: Object.keys(type.values), enumDescriptions: Object.values(type.values) };
    case 'text':
    case 'column':
      return TEXT;
    case 'value':
      return { type: ['number', 'string'] };
    case 'texts':
      return { ...LINES, type: ['array', 'string'] };
    case 'edges':
      return LINES;
  }
}

export function planSchema(): object {
  const options = namesIn(PLAN_OPTIONS).map((name) => {
    const { help, type, usual } = OPTIONS[name];
    return [
      flagOf(name),
      { description: `${capitalised(help)}.`, ...schemaOf(type), default: usual },
    ] as const;
  });
  const posed = {
    question: { enum: Object.values(QUESTIONS).map(({ word }) => word) },
    options: { $ref: '#/definitions/options' },
  };
  const solution = {
    type: 'object',
    required: ['edges', 'value', 'bound', 'optimal', 'graph'],
    properties: {
      name: TEXT,
      current: { type: 'boolean', description: 'The editor shows this one.' },
      ...posed,
      value: { type: 'number', description: 'It is recomputed from the edges when the plan is opened.' },
      bound: { type: 'number' },
      optimal: { type: 'boolean' },
      graph: { ...TEXT, description: 'The digest of the graph that was solved.' },
      edges: LINES,
    },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A MaxED plan',
    type: 'object',
    required: ['version', 'file'],
    additionalProperties: false,
    properties: {
      $schema: TEXT,
      version: { const: PLAN_VERSION },
      file: { ...TEXT, description: 'The network, relative to this file.' },
      ...posed,
      digests: { type: 'object', additionalProperties: TEXT, description: 'Of each file that was read.' },
      solutions: { type: 'array', items: solution },
    },
    definitions: {
      options: { type: 'object', additionalProperties: false, properties: Object.fromEntries(options) },
    },
  };
}
