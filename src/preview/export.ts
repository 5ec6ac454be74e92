import { LANGUAGES } from '../figure/languages';
import type { Figure } from '../figure/sheet';
import { excerptCaption, surroundings } from '../figure/surroundings';
import type { ExportedPicture, ExportFormat } from '../protocol/preview-messages';
import { captionText } from '../report/description';
import { sizeText } from '../report/overview-text';
import type { Picture } from './picture/picture';
import { excerptText, type Shown } from './shown';

/** Pixels of the PNG to one of the SVG, enough for print. */
const PNG_SCALE = 3;

/** The figure that the command line draws. */
export async function exportedFigure(
  format: ExportFormat,
  picture: Picture & Figure,
  shown: Shown,
  visibleEdges: Int32Array | undefined,
  comparison: string,
): Promise<Pick<ExportedPicture, 'data' | 'warnings'>> {
  const { solution, partial, edgeCount } = shown;
  const { graph, chosen } = picture;
  const { write, mostEdges, warningsOn } = LANGUAGES[format === 'png' ? 'svg' : format];
  const fewer =
    (visibleEdges?.length ?? graph.edgeCount) > mostEdges
      ? surroundings(graph, chosen, mostEdges)
      : undefined;
  const cut = fewer && excerptCaption(fewer.length, edgeCount, chosen.length > 0);
  const caption = [
    solution ? (solution.cause ?? captionText(solution)) : !partial && `${sizeText(graph)}.`,
    comparison,
    cut ?? (visibleEdges ? 'Only the solution and its neighbours are drawn.' : excerptText(shown)),
  ];
  const text = write({
    ...picture,
    stale: false,
    shown: fewer ?? visibleEdges,
    caption: caption.filter(Boolean).join('\n'),
  });
  return {
    data: format === 'png' ? await rasterised(text) : text,
    warnings: [...(cut ? [cut] : []), ...warningsOn(text)],
  };
}

async function rasterised(svg: string): Promise<string> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = document.createElement('canvas');
  canvas.width = image.naturalWidth * PNG_SCALE;
  canvas.height = image.naturalHeight * PNG_SCALE;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const [, base64] = canvas.toDataURL('image/png').split(',');
  if (!base64) throw new Error('it is too large for a PNG.');
  return base64;
}
