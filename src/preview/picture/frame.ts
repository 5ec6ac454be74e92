import type { Projection, View } from '../../figure/view';
import type { Camera, Viewport } from './camera';
import type { Palette } from './palette';
import type { Picture } from './picture';
import type { Subset } from './subset';

/** One view of a picture. */
export interface Frame {
  readonly picture: Picture;
  readonly camera: Camera;
  readonly viewport: Viewport;
  readonly palette: Palette;
  /** Absent if the whole graph is shown. */
  readonly subset?: Subset;
  /** The chosen edges of a second solution. */
  readonly other?: ReadonlySet<number>;
  readonly showsWeight?: boolean;
  readonly noLabels?: boolean;
}

export function viewOf(
  { picture, other, showsWeight, noLabels, viewport }: Frame,
  projection: Projection,
): View {
  return { ...picture, ...projection, other, showsWeight, noLabels, size: viewport };
}
