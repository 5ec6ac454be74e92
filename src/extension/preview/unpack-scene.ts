import type { Measure } from '../../formats/core/measures';
import type { Column, PackedScene, Scene } from '../../protocol/scene';

/** The columns become typed arrays, which VS Code hands to a webview as they are. */
export function unpackScene({ graph, ...rest }: PackedScene): Scene {
  if (graph === 'unchanged') return { ...rest, graph };
  // A copy, since a small Buffer shares its memory with others.
  const bytes = (column: Column | Measure): ArrayBuffer =>
    new Uint8Array(Buffer.from(graph[column] ?? '', 'base64')).buffer;
  const columns = {
    source: new Int32Array(bytes('source')),
    target: new Int32Array(bytes('target')),
    weight: new Float64Array(bytes('weight')),
    positions: new Float64Array(bytes('positions')),
    bends: new Float64Array(bytes('bends')),
    cost: graph.cost === undefined ? undefined : new Float64Array(bytes('cost')),
    length: graph.length === undefined ? undefined : new Float64Array(bytes('length')),
    constraint: new Uint8Array(bytes('constraint')),
  };
  return { ...rest, graph: { ...graph, ...columns } };
}
