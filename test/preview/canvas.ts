import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually } from '../ui/eventually';

/** Reads back the picture of a page that draws without WebGL. `part` finds an element of that page. */
export function canvasOf(part: (selector: string) => Locator) {
  const canvas = () => part('#picture canvas').first();
  const image = () => canvas().evaluate((element: HTMLCanvasElement) => element.toDataURL());
  return {
    image,
    imageOtherThan: (old: string) =>
      eventually(async () => {
        const current = await image();
        assert.ok(current !== old, 'the picture has not changed');
        return current;
      }),
    imageBecomes: (wanted: string) =>
      eventually(async () => assert.ok((await image()) === wanted, 'the picture differs')),
    /** How many pixels have the colour of a `--graph-*` property, which must be written as #rrggbb, or that colour itself. */
    pixelsOf: (colour: string) =>
      canvas().evaluate((element: HTMLCanvasElement, name) => {
        const hex = name.startsWith('#')
          ? name
          : getComputedStyle(element).getPropertyValue(`--graph-${name}`).trim();
        const wanted = parseInt(`${hex.slice(1)}ff`, 16);
        const pixels = new DataView(
          element.getContext('2d')!.getImageData(0, 0, element.width, element.height).data.buffer,
        );
        let count = 0;
        for (let i = 0; i < pixels.byteLength; i += 4) if (pixels.getUint32(i) === wanted) count++;
        return count;
      }, colour),
  };
}
