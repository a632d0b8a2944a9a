import { tileSize } from '../../components/elements/tile-panel/model/tile-size.js';
import { expect } from '../support/index.js';

// The browser decides which lengths are valid.
it('tile sizes are read as people write them', () => {
  const read = {
    '25%': 0.25,
    ' 1 / 4 ': 0.25,
    '250‰': 0.25,
    '12,5 %': 0.125,
    120: '120px',
    '1,5EM': '1.5em',
    'calc(50% - 4px)': 'calc(50% - 4px)',
  };
  for (const [text, value] of Object.entries(read)) expect(tileSize.parse(text), text).to.equal(value);
  for (const text of ['', 'wide', '1/0', '-25%', '-3', '%', '1/2/3', 'inherit'])
    expect(tileSize.parse(text), text).to.be.undefined;
});
