import { line } from '../support/arranging.js';
import { drag, expect, mount } from '../support/index.js';

it('a drag that starts on a plot selects no text around it', async () => {
  const { plot } = await mount(
    '<plot-layer id="plot" style="width: 400px; height: 200px"></plot-layer><p>A line of text</p><p>And another</p>',
  );
  plot.series = [{ id: 'a', y: [1, 3, 2] }];
  await plot.drawn;
  await drag(line([200, 100], [60, 262]));
  expect(String(getSelection())).to.equal('');
});
