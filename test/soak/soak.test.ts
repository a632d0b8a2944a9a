// The short run. Its seeds are fixed, so that a failure is never one of chance.
import { expect } from '../support/index.js';
import { catalogue } from './catalogue.js';
import { everyIn, makePage } from './page.js';
import { randomFrom } from './random.js';
import { soak } from './soak.js';
import * as Mullion from '../../components/index.js';

describe('a page of all the elements', () => {
  it('leaves none out', () => {
    const tags = Object.values(Mullion).flatMap((value) => (value.prototype && customElements.getName(value)) || []);
    expect(tags).not.to.have.length(0);
    expect(Object.keys(catalogue)).to.include.members(tags);
    expect(everyIn(makePage(randomFrom(1))).map(({ localName }) => localName)).to.include.members(tags);
  });

  soak([2, 4], 100);
});
