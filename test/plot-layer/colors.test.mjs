import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  wcagContrast,
} from 'culori';

const tokens = readFileSync('themes/tokens.css', 'utf8');
const colorsOf = (name, side) =>
  [...tokens.matchAll(new RegExp(`--mullion-color-(?:${name}): light-dark\\((#\\w+), (#\\w+)\\)`, 'g'))].map(
    (match) => match[side + 1],
  );
const eyes = [(color) => color, filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];

['light', 'dark'].forEach((scheme, side) =>
  it(`the ${scheme} series stand out from the page, and from each other with any kind of colour blindness`, () => {
    const [colors, grounds] = [colorsOf('series-\\d', side), colorsOf('background|surface|raised', side)];
    assert.deepEqual([colors.length, grounds.length], [8, 3]);
    colors.forEach((color, at) => {
      for (const ground of grounds) assert.ok(wcagContrast(color, ground) >= 3, `${color} on ${ground}`);
      for (const other of colors.slice(0, at))
        for (const see of eyes) assert.ok(differenceCiede2000()(see(color), see(other)) >= 12, `${color} and ${other}`);
    });
  }),
);
