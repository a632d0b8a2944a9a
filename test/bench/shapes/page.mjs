export const [WIDTH, HEIGHT] = [2300, 1024];

/** 10,000 fill the view, with room to pan. More lie beside them, as densely. The last is on top, at a known place. */
function makeEllipses(count) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const ellipses = Array.from({ length: count }, (_, id) => ({
    id,
    x: 120 + random() * (WIDTH - 280) + Math.floor(id / 10_000) * WIDTH,
    y: 120 + random() * (HEIGHT - 280),
    width: 10 + random() * 30,
    height: 10 + random() * 30,
    fill: `hsl(${id % 360}, 70%, 60%)`,
  }));
  Object.assign(ellipses.at(-1), { x: 480, y: 480, width: 40, height: 40 });
  return ellipses;
}

/** `start(ellipses)` shows them, and returns `setView(x, y, zoom)`, `hit(x, y)` and `lastX()`. */
export function definePage(start) {
  let drawing;
  window.rest = async () => {
    await new Promise((resolve) => setTimeout(resolve, 250));
    for (let count = 0; count < 3; count++) await window.frame();
  };
  window.mount = (count) => ((drawing = start(makeEllipses(count))), window.rest());
  /** Ends where it began, and returns the frames a second. */
  window.travel = async (job, frames) => {
    const began = performance.now();
    for (let at = 1; at <= frames; at++) {
      const swing = at === frames ? 0 : Math.sin((2 * Math.PI * at) / frames);
      const zoom = job === 'zoom' ? 1.5 ** swing : 1;
      if (job === 'zoom') drawing.setView((WIDTH / 2) * (1 - 1 / zoom), (HEIGHT / 2) * (1 - 1 / zoom), zoom);
      else drawing.setView(Math.round(100 * swing), Math.round(60 * swing), 1);
      await window.frame();
    }
    return (1000 * frames) / (performance.now() - began);
  };
  window.hitMs = () => {
    const began = performance.now();
    let found = 0;
    for (let at = 0; at < 1000; at++) if (drawing.hit(200 + ((at * 37) % 1900), 200 + ((at * 53) % 600))) found++;
    return found > 500 ? (performance.now() - began) / 1000 : NaN;
  };
  window.lastX = () => drawing.lastX();
}
