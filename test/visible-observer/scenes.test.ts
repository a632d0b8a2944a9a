// The expected ratio comes from a screenshot: it is the share of the target's pixels that still have its colour.
import { visibilityOf } from '../../components/index.js';
import { expect, insert, range, screenshot, settle } from '../support/index.js';
import { randomScene } from './random-scene.js';

const AREA = { width: 480, height: 420 };

async function countTargetPixels() {
  const pixel = await screenshot();
  let count = 0;
  for (let x = 0; x < AREA.width; x++) {
    for (let y = 0; y < AREA.height; y++) {
      const [red, green, blue] = pixel(x, y);
      if (red > 200 && green < 60 && blue > 200) count++;
    }
  }
  return count;
}

describe('occlusion, against screenshots', () => {
  for (const seed of range(60)) {
    it(`scene ${seed}`, async () => {
      const box = insert('');
      const { target, area, scroll } = randomScene(seed, box);
      const observer = Object.assign(document.createElement('visible-observer'), { target, occlusion: true });
      box.append(observer);
      await settle();
      // This happens after the observer's scan, so that the observer has to follow the change.
      scroll();
      await settle();
      const truth = (await countTargetPixels()) / area;
      await settle();
      expect(visibilityOf(target).ratio, 'visibilityOf').to.be.closeTo(truth, 0.05);
      expect(observer.ratio, 'observer').to.be.closeTo(truth, 0.05);
    });
  }
});
