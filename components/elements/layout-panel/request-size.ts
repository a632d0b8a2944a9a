import { type Size, borderBoxOf } from '../../dom/measure.js';
import { SIZE_TOLERANCE } from '../../util/numbers.js';
import { saveScrollPositions } from '../../dom/scroll-keeper.js';
import { ancestorsOf } from '../../dom/tree.js';
import type { ChildSizes } from './child-sizes.js';
import { toCss } from './child-slot.js';
import { HUGE_LENGTH } from './offer.js';
import { checkedSize } from './check-results.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

type Panel = Element & { measureChildren(available: Size): Size };

/**
 * Sets the size that the panel asks its parent for. As in CSS, the width comes first, and then the height for the width
 * that the panel was given.
 */
export function* requestSize(panel: Panel, room: HTMLElement, sizes: ChildSizes): LayoutSteps<Size> {
  const restoreScrolls = saveScrollPositions(ancestorsOf(panel));
  const setTrack = (tracks: 'Rows' | 'Columns', length: number): string =>
    (room.style[`gridTemplate${tracks}`] = `minmax(0, ${toCss(length)})`);
  const measureIn = function* (available: Size): LayoutSteps<Size> {
    return checkedSize(panel, yield* sizes.run(() => panel.measureChildren({ ...available })), available);
  };
  // Ask for a huge height. If the panel gets less, the page limits its height.
  const rowsBefore = room.style.gridTemplateRows;
  yield 'write';
  setTrack('Rows', HUGE_LENGTH);
  yield 'measure';
  const limit = borderBoxOf(room).height;
  const height = limit < HUGE_LENGTH - 1 ? limit : Infinity;
  yield 'write';
  room.style.gridTemplateRows = rowsBefore;
  yield 'measure';

  const natural = yield* measureIn({ width: Infinity, height });
  yield 'write';
  setTrack('Columns', natural.width);
  let [wanted, width] = [natural, NaN];
  // The new height can add a scrollbar, which reduces the width, so measure again.
  for (let count = 0; count < 3; count++) {
    yield 'read';
    const given = borderBoxOf(room).width;
    if (Math.abs(given - width) < SIZE_TOLERANCE || count === 2) break;
    width = given;
    wanted = yield* measureIn({
      width: Math.abs(given - natural.width) < SIZE_TOLERANCE ? natural.width : given,
      height,
    });
    yield 'write';
    setTrack('Rows', wanted.height);
  }
  restoreScrolls();
  return { width: natural.width, height: wanted.height };
}
