/** @typedef {import('./places.js').Place} Place */

/** The middle of the values and their spread, leaving out the far islands. @param {number[]} values */
function extent(values) {
  const sorted = Float64Array.from(values).sort();
  const cut = Math.floor(sorted.length * 0.012);
  const [low, high] = [sorted[cut], sorted[sorted.length - 1 - cut]];
  return { middle: (low + high) / 2, span: Math.max(3, high - low) * (values.length > 20_000 ? 1.17 : 1.45) };
}

/**
 * Draws a dot for each place, with the matches in colour and in view, and a ring around the chosen one.
 * @param {HTMLCanvasElement} canvas @param {Place[]} all @param {Place[]} matches @param {Place | undefined} chosen
 */
export function drawMap(canvas, all, matches, chosen) {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext('2d');
  if (!context || all.length === 0) return;
  context.scale(devicePixelRatio, devicePixelRatio);

  const framed = matches.length > 0 ? matches : all;
  const across = extent(framed.map(({ longitude }) => longitude));
  const down = extent(framed.map(({ latitude }) => latitude));
  const narrowing = Math.cos((down.middle * Math.PI) / 180);
  const scale = Math.min(width / (across.span * narrowing), height / down.span);
  const x = (/** @type {Place} */ place) => width / 2 + (place.longitude - across.middle) * narrowing * scale;
  const y = (/** @type {Place} */ place) => height / 2 - (place.latitude - down.middle) * scale;

  /** @param {Place[]} places @param {string} colour @param {number} size */
  const dots = (places, colour, size) => {
    context.fillStyle = colour;
    for (const place of places) context.fillRect(x(place) - size / 2, y(place) - size / 2, size, size);
  };
  const { color, caretColor, outlineColor } = getComputedStyle(canvas);
  const size = Math.min(2.5, Math.max(0.7, scale / 13));
  if (matches.length < all.length) dots(all, outlineColor, size);
  dots(matches, color, matches.length < 400 ? 4 : size);
  if (!chosen) return;
  Object.assign(context, { strokeStyle: caretColor, lineWidth: 2 });
  context.arc(x(chosen), y(chosen), 7, 0, 2 * Math.PI);
  context.stroke();
}
