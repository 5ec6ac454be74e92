import { figureSvg } from '../figure/svg';
import type { Subject } from '../figure/view';
import type { ExportFormat } from '../protocol/preview-messages';
import { captionText } from '../report/description';
import type { Picture } from './picture/picture';
import { excerptText, type Shown } from './shown';

/** Pixels of the PNG to one of the SVG, enough for print. */
const PNG_SCALE = 3;

/** The figure that `maxed solve --svg` draws, as SVG text or a PNG in base64. */
export async function exportedFigure(
  format: ExportFormat,
  { graph, points, roles, vertexRoles, reach, other, showsWeight }: Picture & Subject,
  shown: Shown,
  visibleEdges: Int32Array | undefined,
  comparison: string,
): Promise<string> {
  const { solution } = shown;
  const caption = [
    solution && (solution.cause ?? captionText(solution)),
    comparison,
    visibleEdges ? 'Only the solution and its neighbours are drawn.' : excerptText(shown),
  ];
  const svg = figureSvg({
    graph,
    points,
    roles,
    vertexRoles,
    reach,
    other,
    showsWeight,
    shown: visibleEdges,
    caption: caption.filter(Boolean).join('\n'),
  });
  return format === 'svg' ? svg : rasterised(svg);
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
