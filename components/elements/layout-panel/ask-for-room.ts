import type { LayoutSteps } from '../../layout/layout-scheduler.js';
import { type Size, borderBoxOf } from '../../dom/measure.js';
import { SLACK } from '../../util/numbers.js';
import { keepScrolls } from '../../dom/scroll-keeper.js';
import { ancestorsOf } from '../../dom/tree.js';
import type { ChildSizes } from './child-sizes.js';
import { toCss } from './child-slot.js';
import { VAST } from './offer.js';
import { checkedSize } from './results.js';

type Panel = Element & { measureChildren(available: Size): Size };

/** As in CSS: first the width that it would like, and then the height for the width that it has got. */
export function* askForRoom(panel: Panel, room: HTMLElement, sizes: ChildSizes): LayoutSteps<Size> {
  const restoreScrolls = keepScrolls(ancestorsOf(panel));
  const askFor = (tracks: 'Rows' | 'Columns', length: number): string =>
    (room.style[`gridTemplate${tracks}`] = `minmax(0, ${toCss(length)})`);
  const wantedIn = function* (available: Size): LayoutSteps<Size> {
    return checkedSize(panel, yield* sizes.run(() => panel.measureChildren({ ...available })), available);
  };
  // A panel has a height to keep to if it cannot have any that it likes.
  const rowsBefore = room.style.gridTemplateRows;
  yield;
  askFor('Rows', VAST);
  yield;
  const limit = borderBoxOf(room).height;
  const height = limit < VAST - 1 ? limit : Infinity;
  yield;
  room.style.gridTemplateRows = rowsBefore;
  yield;

  const natural = yield* wantedIn({ width: Infinity, height });
  yield;
  askFor('Columns', natural.width);
  let [wanted, width] = [natural, NaN];
  // Its height can bring a scrollbar, which takes from its width.
  for (let count = 0; count < 3; count++) {
    yield 'room';
    const given = borderBoxOf(room).width;
    if (Math.abs(given - width) < SLACK || count === 2) break;
    width = given;
    wanted = yield* wantedIn({
      width: Math.abs(given - natural.width) < SLACK ? natural.width : given,
      height,
    });
    yield;
    askFor('Rows', wanted.height);
  }
  restoreScrolls();
  return { width: natural.width, height: wanted.height };
}
