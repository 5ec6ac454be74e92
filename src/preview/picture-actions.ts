// What can be done to the thing under the pointer, or to the selection. The menu and the keys share one list.
import { Constraint } from '../graph/graph';
import { sitesOf } from '../graph/sites';
import { isKnown } from '../layout/points';
import { namesIn } from '../options/table';
import {
  EXPORT_FORMATS,
  type ExportFormat,
  type Item,
  type WantedChange,
} from '../protocol/preview-messages';
import { capitalised } from '../report/wording';
import type { MenuEntry } from './controls/context-menu';
import { send } from './host';
import type { Spot } from './picture/drag';
import { type Shown, siteOf } from './shown';

/** What the actions need of the page. */
export interface Stage {
  readonly isEditable: () => boolean;
  change(change: WantedChange): void;
  undo(type: 'undo' | 'redo'): void;
  moveByKeys(vertex: number): void;
  fit(): void;
  export(format: ExportFormat): void;
  /** Whether an export gets one. */
  hasCaption(): boolean;
}

const CONSTRAINTS = [
  ['Require', 'R', Constraint.Required],
  ['Forbid', 'F', Constraint.Forbidden],
  ['Release', 'U', Constraint.Free],
] as const;

/** In groups. Without an item they are about the picture, and `spot` finds where a new vertex goes. */
export function actionsOn(
  shown: Shown,
  item: Item | undefined,
  spot: () => Spot,
  stage: Stage,
): MenuEntry[][] {
  const { graph, graphId } = shown;
  const isEditable = stage.isEditable();
  const editing = (label: string, key: string, change: WantedChange): MenuEntry[] =>
    isEditable ? [{ label, key, run: () => stage.change(change) }] : [];
  if (!item) {
    const history = (['undo', 'redo'] as const).map((type) => ({
      label: capitalised(type),
      run: () => stage.undo(type),
    }));
    return [
      editing('Add Vertex…', 'N', { kind: 'addVertex', at: spot() }),
      isEditable ? history : [],
      [
        { label: 'Zoom to Fit', key: '0', run: () => stage.fit() },
        { label: 'Colour by Attribute…', run: () => send({ type: 'colourBy' }) },
      ],
      [
        ...namesIn(EXPORT_FORMATS).map((format) => ({
          label: `Export as ${EXPORT_FORMATS[format].title}…`,
          run: () => stage.export(format),
        })),
        {
          label: stage.hasCaption() ? 'Leave the Caption out of Exports' : 'Put the Caption in Exports',
          run: () => send({ type: 'draw', change: { noCaption: stage.hasCaption() } }),
        },
      ],
    ];
  }
  const reveal = [
    { label: 'Show in the Text', key: 'Enter', run: () => send({ type: 'reveal', graphId, item }) },
  ];
  const site = siteOf(graph, item);
  const constraints =
    site === undefined
      ? []
      : CONSTRAINTS.filter(([, , constraint]) => sitesOf(graph).constraint[site] !== constraint).map(
          ([label, key, constraint]) => ({
            label,
            key,
            run: () => send({ type: 'constrain', graphId, site, constraint }),
          }),
        );
  if ('edge' in item)
    return [
      constraints,
      [
        ...editing('Change Weight…', 'W', { kind: 'weigh', item, weight: graph.weight[item.edge] }),
        ...editing('Delete Edge', 'Delete', { kind: 'delete', item }),
      ],
      reveal,
    ];
  return [
    constraints,
    [
      ...editing('Add Edge From Here…', 'L', { kind: 'addEdge', item }),
      ...(isEditable
        ? [{ label: 'Move with the Arrow Keys', key: 'M', run: () => stage.moveByKeys(item.vertex) }]
        : []),
      ...(isKnown(graph.pins, item.vertex) ? editing('Unpin', 'U', { kind: 'pin', item }) : []),
      ...editing('Delete Vertex', 'Delete', { kind: 'delete', item }),
    ],
    reveal,
  ];
}
