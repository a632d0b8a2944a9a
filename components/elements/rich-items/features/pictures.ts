// The layouts for items whose shape is known.
import type { CollectionLayout, Shape } from '../../../collection/index.js';
import { describeValue, warn } from '../../../util/report.js';
import { readRatios } from '../model/aspect-ratios.js';
import { justifiedLines } from '../model/justified-lines.js';
import { masonryLanes } from '../model/masonry-lanes.js';
import { PictureLayout } from '../model/picture-layout.js';
import { layoutsFor as measuredMasonry } from './masonry.js';
import { roomReader } from './picture-room.js';
import type { LayoutContext, LayoutForCount } from './layout-module.js';

export { stylesFor } from './masonry.js';

/** Every picture is placed in advance, and again at each change of width. */
const MAX_PICTURES = 2_000_000;

export function layoutsFor(...context: LayoutContext): LayoutForCount {
  const [host, grid, { pathReader }] = context;
  const name = host.layout;
  const isJustified = name === 'justified';
  const fallback = isJustified ? grid : measuredMasonry(host, grid)();
  const warned = new Set<string>();
  const canPlace = (count: number): boolean => !host.source && count <= MAX_PICTURES;

  function warnOnce(topic: string, message: string): void {
    // This layout still shows while the code for the next one loads, but the settings are meant for that one.
    if (warned.has(topic) || host.layout !== name) return;
    warned.add(topic);
    warn(host, message);
  }

  function shapesOf({ count, items }: Shape, isHorizontal: boolean): Float64Array {
    // The layout is shown the items with which it is replaced, to find the place among them.
    if (!canPlace(count)) return new Float64Array();
    const path = host.aspectRatioPath;
    const read = path ? pathReader(path) : () => 1;
    const { ratios, unusable } = readRatios(count, (index) => read(items!.at(index)));
    if (!path && isJustified && count > 0)
      warnOnce('path', 'shows every item as a square: layout="justified" needs aspect-ratio-path.');
    if (unusable) {
      const { index, value } = unusable;
      warnOnce(
        'ratio',
        `shows an item as a square if it has no ratio at aspect-ratio-path=${describeValue(path)}. ` +
          `Item ${index} has ${describeValue(value)}: expected a positive number, or text such as "3/2".`,
      );
    }
    return isHorizontal ? ratios : ratios.map((ratio) => 1 / ratio);
  }

  const pictures: CollectionLayout = {
    // The grid's styles give the ruler its lanes.
    name: 'grid pictures',
    roles: grid.roles,
    hasLanes: true,
    createRowLayout(_, overscan) {
      const isHorizontal = host.orientation === 'horizontal';
      return new PictureLayout(isJustified ? justifiedLines : masonryLanes, overscan, {
        shapes: (shape) => shapesOf(shape, isHorizontal),
        room: roomReader(context, isHorizontal),
      });
    },
  };

  return (count) => {
    if (canPlace(count)) return pictures;
    const cause = host.source ? 'a source does not give every shape in advance' : `${count} items are over 2,000,000`;
    const effect = isJustified ? 'shows layout="justified" as a grid' : 'ignores aspect-ratio-path';
    warnOnce(host.source ? 'source' : 'count', `${effect}: ${cause}.`);
    return fallback;
  };
}
