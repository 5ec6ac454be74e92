/** Each `file` is in examples/. */
export const EXAMPLES = [
  {
    kind: 'water-mains',
    file: 'water-mains.graph',
    label: 'Water mains',
    detail: 'Where do three meters see the most water?',
  },
  {
    kind: 'street-cameras',
    file: 'street-cameras.graph',
    label: 'Street cameras',
    detail: 'With a required edge, a forbidden edge and positions.',
  },
  {
    kind: 'campus-metis',
    file: 'campus-metis.graph',
    label: 'Campus footpaths',
    detail: 'A weighted graph in the METIS format.',
  },
  {
    kind: 'riverside',
    file: 'riverside.inp',
    label: 'Riverside',
    detail: 'A water model in the EPANET format, drawn as a map.',
  },
  {
    kind: 'brookfield',
    file: 'brookfield.inp',
    label: 'Brookfield',
    detail: 'A sewer model in the SWMM format, for placing samplers.',
  },
  {
    kind: 'valley',
    file: 'valley.m',
    label: 'Valley',
    detail: 'A power grid in the MATPOWER format, for placing phasor units.',
  },
] as const;
