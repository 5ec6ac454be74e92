// Runs inside VS Code's Markdown preview, and draws each fenced `graph` block.
import { figureSvg } from '../figure/svg';
import { namedGraphOf } from '../figure/view';
import { readGraph } from '../formats/read-graph';
import { firstError } from '../formats/reading';
import { allVertices } from '../graph/graph';
import { layOut } from '../layout/layout';
import { fileDrawingOf } from '../report/file-drawing';
import { styleOf } from '../report/file-style';
import { grouped } from '../report/numbers';

/** The layout runs on the page's own thread, at every change of the block. */
const MOST_ITEMS = 3000;

/** text → what shows for it. The preview renews its blocks at every key, and most are unchanged. */
let shown = new Map<string, Element>();

function note(text: string): Element {
  return Object.assign(document.createElement('p'), { className: 'maxed-note', textContent: text });
}

function drawingOf(text: string): Element {
  const reading = readGraph({ text, fileName: 'block.graph' });
  const { graph } = reading;
  const error = firstError(reading);
  if (error) return note(`Line ${error.line} of this graph: ${error.message}`);
  if (graph.vertexCount === 0) return note('This graph is empty.');
  if (Math.max(graph.edgeCount, graph.vertexCount) > MOST_ITEMS)
    return note(
      `This graph of ${grouped(graph.edgeCount, 'edge')} is too large to draw here. Open it as a .graph file.`,
    );
  const [vertices, edges] = [[...allVertices(graph)], [...graph.source.keys()]];
  const named = namedGraphOf(graph, fileDrawingOf(reading, vertices, edges));
  return new DOMParser().parseFromString(
    figureSvg({ graph: named, points: layOut(graph, named), style: styleOf(reading, vertices, edges) }),
    'image/svg+xml',
  ).documentElement;
}

function drawBlocks(): void {
  const before = shown;
  shown = new Map();
  for (const old of document.querySelectorAll('.maxed-graph')) old.remove();
  for (const code of document.querySelectorAll('pre > code.language-graph')) {
    const text = code.textContent;
    const content = shown.get(text) ?? before.get(text) ?? drawingOf(text);
    shown.set(text, content);
    const figure = Object.assign(document.createElement('figure'), { className: 'maxed-graph' });
    figure.append(content.cloneNode(true));
    // The text stays if the drawing cannot stand for it: it has comments, or could not be drawn.
    code.parentElement!.classList.toggle(
      'maxed-drawn',
      content.localName === 'svg' && !/(?:^|\s)(?:[#%]|\/\/)/.test(text),
    );
    code.parentElement!.after(figure);
  }
}

window.addEventListener('vscode.markdown.updateContent', drawBlocks);
if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', drawBlocks);
else drawBlocks();
