import { describe, it } from 'node:test';
import fc from 'fast-check';
import { RequestPace } from '../../components/data/request-pace.js';
import { expect } from '../model-support.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 200 });

describe('the pace of requests', () => {
  it('allows six at once and then four a second, in any span of time', () =>
    check(fc.array(fc.nat(600), { maxLength: 40 }), (gaps) => {
      const pace = new RequestPace();
      let now = 0;
      const times = gaps.map((gap) => {
        now += gap;
        now += pace.delay(now);
        pace.note(now);
        return now;
      });
      times.forEach((end, last) =>
        times.slice(0, last).forEach((start, first) => expect(last - first + 1).to.be.at.most(6 + (end - start) / 250)),
      );
    }));

  it('delays nothing while events are 250 ms or more apart', () =>
    check(fc.array(fc.integer({ min: 250, max: 5000 })), (gaps) => {
      const pace = new RequestPace();
      let now = 0;
      for (const gap of gaps) {
        pace.note((now += gap));
        expect(pace.delay(now)).to.equal(0);
      }
    }));
});
