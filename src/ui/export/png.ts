import { standAloneSvg } from './svg';

/** Three pixels to each of the screen's gives about 300 dots an inch in print. */
const PRINT_SCALE = 3;

/** Every current browser can make a canvas of this side and area. */
const MAX_SIDE = 32_000;
const MAX_AREA = 64e6;

/** The picture of `standAloneSvg`, as sharp as a canvas allows. */
export async function pngFile(svg: SVGSVGElement): Promise<Blob> {
  const { text, width, height } = standAloneSvg(svg);
  const scale = Math.min(
    PRINT_SCALE,
    MAX_SIDE / Math.max(width, height),
    Math.sqrt(MAX_AREA / (width * height)),
  );
  const image = await loadImage(new Blob([text], { type: 'image/svg+xml' }));
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser could not make a picture this large. Export SVG.');
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

async function loadImage(file: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
