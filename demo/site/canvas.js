/**
 * Clears a canvas and gives it one pixel for each of the screen's. It draws in the canvas's own colour and font.
 * @param {HTMLCanvasElement} canvas
 */
export function freshContext(canvas) {
  const { color, fontFamily } = getComputedStyle(canvas);
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  context.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(context, { fillStyle: color, font: `12px ${fontFamily}` });
}

/**
 * Round numbers along one side of a view, at least `gap` screen pixels apart, each with its place on the screen.
 * @param {number} start @param {number} length @param {number} zoom @param {number} gap
 */
export function ticks(start, length, zoom, gap) {
  const power = 10 ** Math.floor(Math.log10(gap / zoom));
  const step = power * ([1, 2, 5].find((factor) => factor * power * zoom >= gap) ?? 10);
  const first = Math.floor(start / step);
  return Array.from({ length: Math.ceil(length / step) + 2 }, (_, at) => (first + at) * step).map((value) => ({
    value,
    at: Math.round((value - start) * zoom),
  }));
}
