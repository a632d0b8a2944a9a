import uPlot from 'uplot';
import { COLORS, HEIGHT, WIDTH, definePage } from './page.mjs';

definePage((ys, range) => {
  const x = ys[0].map((_, at) => at);
  const options = {
    width: WIDTH,
    height: HEIGHT,
    padding: [0, 0, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    axes: [{ show: false }, { show: false }],
    scales: { x: { time: false }, y: range ? { auto: false, range } : {} },
    series: [{}, ...ys.map((_, at) => ({ stroke: COLORS[at % COLORS.length], points: { show: false } }))],
  };
  const plot = new uPlot(options, [x, ...ys], document.body);
  return {
    setData: (ys) => plot.setData([x, ...ys]),
    setRange: (min, max) => plot.setScale('x', { min, max }),
    drawn: () => window.frame().then(window.frame),
  };
});
