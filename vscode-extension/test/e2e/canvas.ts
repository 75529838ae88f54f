import type { Locator } from 'playwright-core';

/** How many pixels of a canvas have the colour of this CSS variable. */
export function pixelsOf(canvas: Locator, colour: string): Promise<number> {
  return canvas.evaluate((element: HTMLCanvasElement, variable) => {
    const hex = getComputedStyle(element).getPropertyValue(variable).trim();
    const wanted = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
    const pixels =
      element.getContext('2d')?.getImageData(0, 0, element.width, element.height).data ?? [];
    let found = 0;
    for (let at = 0; at < pixels.length; at += 4) {
      const near = wanted.every((part, index) => Math.abs(part - (pixels[at + index] ?? 0)) < 8);
      found += Number(near && (pixels[at + 3] ?? 0) > 127);
    }
    return found;
  }, colour);
}

export function pictureOf(canvas: Locator): Promise<string> {
  return canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
}
