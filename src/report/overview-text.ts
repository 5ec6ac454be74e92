// An overview in words, for the command line and the editor alike.
import { grouped, rounded } from './numbers';
import type { AttributeFigures, ComponentFigures, Overview, Spread } from './overview';
import { shortened, withUnit } from './wording';

const LISTED_COMPONENTS = 5;
const LONGEST_VALUE = 30;

export function spreadText({ min, max, mean, median }: Spread, unit?: string): string {
  return min === max
    ? `all ${withUnit(rounded(min), unit)}`
    : `${rounded(min)} to ${withUnit(rounded(max), unit)}, mean ${rounded(mean)}, median ${rounded(median)}`;
}

export function sizeText({
  vertexCount,
  edgeCount,
}: Pick<ComponentFigures, 'vertexCount' | 'edgeCount'>): string {
  return `${grouped(vertexCount, 'vertex', 'vertices')}, ${grouped(edgeCount, 'edge')}`;
}

export function componentsText({ count, isolatedVertices }: Overview['components']): string {
  return (
    rounded(count) +
    (isolatedVertices > 0
      ? `, with ${grouped(isolatedVertices, 'isolated vertex', 'isolated vertices')}`
      : '')
  );
}

export function highestText({ highest }: Overview['degrees']): string {
  return `Highest: ${highest.map(({ vertex, label = vertex, degree }) => `${shortened(label, LONGEST_VALUE)} (${rounded(degree)})`).join(', ')}`;
}

export function weightsTitle({ of }: Overview['weights']): string {
  return of === 'edges' ? 'Weights' : 'Weights of vertices';
}

export function attributeText(figures: AttributeFigures): string {
  const { type, unit, missing, distinct, commonest = [] } = figures;
  const values = commonest.map(
    ({ value, count }) => shortened(value, LONGEST_VALUE) + (count > 1 ? ` (${rounded(count)})` : ''),
  );
  const text =
    type === 'number'
      ? spreadText(figures as Spread, unit)
      : `${grouped(distinct, 'value')}: ${values.join(', ')}${distinct > values.length ? ', …' : ''}`;
  return missing > 0 ? `${text}; ${rounded(missing)} without` : text;
}

export function overviewLines({ components, degrees, weights, attributes }: Overview): string[] {
  const listed = components.count > 1 ? components.largest.slice(0, LISTED_COMPONENTS) : [];
  const rest = listed.length > 0 ? components.count - listed.length : 0;
  return [
    `Components: ${componentsText(components)}`,
    ...listed.map(
      (one) =>
        `  ${sizeText(one)}, weight ${rounded(one.weight)}, around ${shortened(one.label ?? one.vertex, LONGEST_VALUE)}`,
    ),
    ...(rest > 0 ? [`  and ${rounded(rest)} more`] : []),
    `Degrees: ${degrees.histogram.length > 0 ? spreadText(degrees) : 'none'}`,
    ...(degrees.min < degrees.max ? [`  ${highestText(degrees)}`] : []),
    `${weightsTitle(weights)}: ${weights.histogram.length > 0 ? spreadText(weights, weights.unit) : 'none'}`,
    `Attributes: ${attributes.length || 'none'}`,
    ...attributes.map((one) => `  ${one.name}, of ${one.of}: ${attributeText(one)}`),
  ];
}
