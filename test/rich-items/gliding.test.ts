// Setting the scroll position ends a smooth scroll in every engine, and a fling on iOS.
import { spy } from '../support/activity.js';
import { expect, frame, rect, settle, until } from '../support/index.js';
import { expectFilled, firstInView, makeItems, mountList, row, topOf } from './list.js';

const page = document.scrollingElement;
const even = () => 40;

/** An array that fills with each scroll that is not smooth. The tests themselves set `scrollTop`. */
function recordWrites() {
  const writes = [];
  spy(Element.prototype, 'scrollTo', (_, options) => options.behavior === 'smooth' || writes.push(options));
  return writes;
}

/** No driver has momentum, so a finger's events are made up, and the steps of its scroll are set. */
function putFingerOn(element) {
  const send = (type) => element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  send('touchstart');
  return () => send('touchend');
}

async function glide(scroller, steps, atEach = () => {}) {
  for (const step of steps) {
    scroller.scrollTop += step;
    await frame();
    await atEach(step);
  }
}

for (const [name, style] of [
  ['by itself', 'height: 300px'],
  ['with the page', ''],
]) {
  describe(`<rich-items> that scrolls ${name}`, () => {
    const bottom = () => (style ? 300 : innerHeight);
    const append = (list, count) => (list.items = [...list.items, ...makeItems(count, even, list.items.length)]);

    for (const [kind, sizeOf] of [
      ['taller', (index) => (index < 15 || index % 100 > 90 ? 30 : 50 + ((index * 7) % 33))],
      ['shorter', (index) => (index < 15 || index % 100 > 90 ? 90 : 20 + ((index * 7) % 33))],
    ]) {
      it(`reaches both ends by a smooth scroll through rows that are ${kind} than it guessed`, async () => {
        const { list } = await mountList({ items: makeItems(2000, sizeOf) }, { style });
        const scroller = style ? list : page;
        await list.scrollToIndex(1000, { align: 'start' });
        scroller.scrollTo({ top: 0, behavior: 'smooth' });
        await until(() => scroller.scrollTop === 0 && row(list, 0) && rect(row(list, 0)).top === 0, 'the top');
        await list.scrollToIndex(1850, { align: 'start' });
        scroller.scrollTo({ top: scroller.scrollHeight, behavior: 'smooth' });
        await until(() => row(list, 1999) && Math.abs(rect(row(list, 1999)).bottom - bottom()) <= 1, 'the end');
      });
    }

    it('follows new rows under a finger without setting the scroll position, and lets go when it moves', async () => {
      const { list } = await mountList({ items: makeItems(300, even), itemKey: 'id', follow: true }, { style });
      const scroller = style ? list : page;
      await list.scrollToIndex(299, { align: 'end' });
      const lift = putFingerOn(row(list, 299));
      const writes = recordWrites();
      await glide(scroller, [0, 0, -1], () => (append(list, 2), list.updateComplete));
      expect(rect(row(list, 305)).bottom).to.be.closeTo(bottom(), 2.5);
      const marker = row(list, 305);
      const { top } = rect(marker);
      await glide(scroller, [-30, -40], () => append(list, 2));
      lift();
      await glide(scroller, [-35, -25, -15], () => append(list, 2));
      expect([writes, Math.round(rect(marker).top - top)]).to.deep.equal([[], 145]);
      await until(() => writes.length > 0, 'the correction');
      expect(rect(marker).top - top).to.be.closeTo(145, 1);
    });

    it('takes hold of the end that a finger reaches, and sets the scroll position only afterwards', async () => {
      const { list } = await mountList({ items: makeItems(300, even), itemKey: 'id', follow: true }, { style });
      const scroller = style ? list : page;
      await list.scrollToIndex(290, { align: 'end' });
      const lift = putFingerOn(row(list, 290));
      const writes = recordWrites();
      await glide(scroller, [200, 180, 160, 140, 120, 100], () => (append(list, 1), list.updateComplete));
      expect(writes).to.deep.equal([]);
      lift();
      await until(() => writes.length > 0, 'the correction');
      append(list, 5);
      await settle();
      expect(rect(row(list, 310)).bottom).to.be.closeTo(bottom(), 1.5);
    });
  });
}

it('<rich-items> does not hurry through rows that are added before a fling', async () => {
  const { list } = await mountList({ items: makeItems(300), itemKey: 'id' });
  await list.scrollToIndex(15, { align: 'start' });
  putFingerOn(row(list, 15))();
  await glide(list, [-20]);
  list.items = [...makeItems(100, undefined, -100), ...list.items];
  await list.updateComplete;
  let marker = firstInView(list);
  let top = topOf(list, marker);
  await glide(list, [-150, -140, -130, -120, -110, -100], (step) => {
    expect(top - topOf(list, marker)).to.be.closeTo(step, 1);
    expectFilled(list);
    marker = firstInView(list);
    top = topOf(list, marker);
  });
});
