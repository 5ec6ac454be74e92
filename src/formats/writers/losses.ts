import { countWhere, isolatedVertices, measuresOf, statedIn, type Writable } from './writer';

/** What a format may have no place for: its name in a message, and how much of it a graph has. */
const FEATURES = {
  weights: ['weights other than 1', ({ graph }) => countWhere(graph.weight, (weight) => weight !== 1)],
  isolated: ['vertices without edges', ({ graph }) => countWhere(isolatedVertices(graph), Boolean)],
  constraints: ["'required' and 'forbidden' marks", ({ graph }) => countWhere(graph.constraint, Boolean)],
  measures: ['costs and lengths', (reading) => measuresOf(reading).length * reading.graph.edgeCount],
  positions: ['vertex positions', ({ positions }) => positions.size],
} satisfies Record<string, [string, (reading: Writable) => number]>;

/** What is left out by a format that has neither these features nor terms such as k. */
export function omissions(reading: Writable, title: string, lacks: (keyof typeof FEATURES)[]): string[] {
  const losses = lacks.flatMap((feature) => {
    const [what, countIn] = FEATURES[feature];
    const count = countIn(reading);
    return count === 0 ? [] : [`${title} cannot hold ${what}: ${countIs(count)} left out.`];
  });
  for (const [name, value] of Object.entries(statedIn(reading)))
    losses.push(`${title} cannot hold ${name}: '${name} = ${value}' is left out.`);
  return losses;
}

export function countIs(count: number): string {
  return `${count} ${count === 1 ? 'is' : 'are'}`;
}
