// What a user may pick to colour a graph by.
import type { Reading } from '../formats/reading';
import { derivedColumns } from './attribute-values';
import { attributeFigures } from './overview';
import { attributeText } from './overview-text';
import { colourName } from './style';

export interface ColourChoice {
  /** As the option takes it. */
  readonly colour: string;
  readonly description: string;
}

export function colourChoices(reading: Reading): ColourChoice[] {
  const attributes = attributeFigures(reading);
  const { edges, vertices } = derivedColumns(reading);
  const derived = [...new Set([...edges.keys(), ...vertices.keys()])].filter((name) =>
    attributes.every((one) => one.name !== name),
  );
  return [
    ...attributes.map((one) => ({
      colour: colourName(one, attributes),
      description: `of ${one.of}: ${attributeText(one)}`,
    })),
    ...derived.map((colour) => ({ colour, description: 'from the graph itself' })),
  ];
}
