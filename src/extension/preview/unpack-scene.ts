import { namesIn } from '../../options/table';
import { COLUMNS, type PackedScene, type Scene, type SceneGraph } from '../../protocol/scene';

/** The columns become typed arrays, which VS Code hands to a webview as they are. */
export function unpackScene({ graph, ...rest }: PackedScene): Scene {
  if (graph === 'unchanged') return { ...rest, graph };
  const columns = namesIn(COLUMNS).flatMap((column) => {
    const packed = graph[column];
    // A copy, since a small Buffer shares its memory with others.
    return packed === undefined
      ? []
      : [[column, new COLUMNS[column](new Uint8Array(Buffer.from(packed, 'base64')).buffer)] as const];
  });
  return { ...rest, graph: { ...graph, ...Object.fromEntries(columns) } as unknown as SceneGraph };
}
