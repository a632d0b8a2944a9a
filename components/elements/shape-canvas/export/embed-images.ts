// Reads images into `data:` URLs, because an SVG that is shown as an image may load no other file.
import { type Shape, childrenOf } from '../model/shape.js';
import { imageUrl } from './markup.js';
import type { Sheet } from './to-svg.js';

const sourcesIn = (shapes: readonly Shape[]): unknown[] =>
  shapes.flatMap((shape) => (shape.type === 'image' ? [shape.src] : sourcesIn(childrenOf(shape))));

async function toDataUrl(url: string): Promise<string> {
  const response = await fetch(url, { cache: 'force-cache' });
  if (!response.ok) throw new Error(`status ${response.status}`);
  const file = await response.blob();
  // Browsers tell bitmap formats apart by their first bytes, so any bitmap type will do for a file that has none.
  const type = /^(\w+\/octet-stream)?$/.test(file.type) ? 'image/png' : file.type;
  if (!type.startsWith('image/')) throw new Error(`it is ${type}`);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(`${reader.result as string}${new URL(url).hash}`);
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(new Blob([file], { type }));
  });
}

/** Returns a `data:` URL for the URL of the picture and of each shape's image, except for those that cannot be read. */
export async function embedImages(
  shapes: readonly Shape[],
  { src, base }: Sheet,
  onFailure: (url: string, error: Error) => void,
): Promise<Map<string, string>> {
  const urls = new Set([src, ...sourcesIn(shapes)].flatMap((each) => imageUrl(each, base) ?? []));
  const embedded = new Map<string, string>();
  const embed = async (url: string): Promise<void> => {
    try {
      if (!url.startsWith('data:')) embedded.set(url, await toDataUrl(url));
    } catch (error) {
      onFailure(url, error as Error);
    }
  };
  await Promise.all([...urls].map(embed));
  return embedded;
}
