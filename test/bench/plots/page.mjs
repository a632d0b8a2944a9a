// The loads that each plot is given. Lines are 1 px wide, with no axes, legend or cursor.
export const [WIDTH, HEIGHT] = [2300, 1024];
export const COLORS = ['#2f6fe0', '#e06000', '#10a163', '#92597f'];
const [CHANNELS, POINTS, PERIOD] = [64, 500, 50];

let seed = 1;
const noise = () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
const SHAPES = { waves: (angle) => 0.3 * Math.sin(angle) + 0.25 * noise(), noise };
const lane = (shape, channel, phase) =>
  Float64Array.from({ length: POINTS }, (_, at) => channel + 0.5 + SHAPES[shape](at / 8 + phase + channel));
const rest = () => new Promise((resolve) => setTimeout(resolve, 150));

/** `make(ys, yRange)` returns `setData(ys)`, `setRange(min, max)` and `drawn()`. */
export function definePage(make) {
  let plot, sets, count;
  Object.assign(window, {
    /** The shape of 64 lines, or the length of one. */
    prepare(load) {
      count = load in SHAPES ? 0 : load;
      sets = count
        ? [[Float64Array.from({ length: count }, (_, at) => Math.sin((at / count) * 40) + noise())]]
        : Array.from({ length: 7 }, (_, phase) =>
            Array.from({ length: CHANNELS }, (_, channel) => lane(load, channel, phase)),
          );
    },
    async mount() {
      plot = make(sets[0], count ? undefined : [0, CHANNELS]);
      await plot.drawn();
      await rest();
    },
    /** New lines every 50 ms; or a long line is zoomed in to a tenth and panned, a step a frame. */
    async run(steps) {
      const start = performance.now();
      for (let step = 1; step <= steps; step++) {
        if (count) {
          await window.frame();
          const span = count * Math.max(0.1, 1 - (1.8 * step) / steps);
          const min = ((count - 1 - span) * step) / steps;
          plot.setRange(min, min + span);
        } else {
          await new Promise((resolve) => setTimeout(resolve, start + step * PERIOD - performance.now()));
          plot.setData(sets[step % sets.length]);
        }
      }
      const seconds = (performance.now() - start) / 1000;
      await rest();
      return steps / seconds;
    },
  });
}
