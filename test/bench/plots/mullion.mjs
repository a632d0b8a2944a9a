import '../../../dist/components/elements/plot-layer/index.js';
import { COLORS, HEIGHT, WIDTH, definePage } from './page.mjs';

definePage((ys, [yMin, yMax] = []) => {
  const plot = document.createElement('plot-layer');
  const setData = (ys) => (plot.series = ys.map((y, id) => ({ id, y, width: 1, color: COLORS[id % COLORS.length] })));
  Object.assign(plot, { style: `width: ${WIDTH}px; height: ${HEIGHT}px`, yMin, yMax });
  setData(ys);
  document.body.append(plot);
  return { setData, setRange: (xMin, xMax) => plot.zoomTo({ xMin, xMax }), drawn: () => plot.drawn };
});
