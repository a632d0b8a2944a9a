import { freshContext, ticks } from '../site/canvas.js';

const MONTHS = [...'JFMAMJJASOND'];
const [LEFT, TOP, BOTTOM] = [30, 8, 20];

/**
 * Draws a year as bars, each from its low to its high. The canvas's caret colour is theirs.
 * @param {HTMLCanvasElement} canvas @param {[low: number, high: number][]} bars
 */
export function drawBars(canvas, bars) {
  const context = freshContext(canvas);
  const { caretColor, borderTopColor, color } = getComputedStyle(canvas);
  const [width, height] = [canvas.clientWidth - LEFT, canvas.clientHeight - TOP - BOTTOM];
  if (width <= 0 || height <= 0) return;
  const [least, most] = [Math.min(...bars.flat()), Math.max(...bars.flat())];
  const scale = height / (most - least);
  /** @param {number} value */
  const yOf = (value) => TOP + (most - value) * scale;

  Object.assign(context, { textAlign: 'end', textBaseline: 'middle' });
  for (const { value } of ticks(least, most - least, scale, 28)) {
    if (value < least || value > most) continue;
    context.fillStyle = borderTopColor;
    context.fillRect(LEFT, Math.round(yOf(value)), width, 1);
    context.fillStyle = color;
    context.fillText(value.toLocaleString('en'), LEFT - 6, yOf(value));
  }
  context.textAlign = 'center';
  if (width > 130)
    MONTHS.forEach((letter, month) => context.fillText(letter, LEFT + (width * (month + 0.5)) / 12, TOP + height + 12));

  const step = width / bars.length;
  const gap = step > 6 ? step / 4 : 0;
  context.fillStyle = caretColor;
  context.beginPath();
  bars.forEach(([low, high], at) =>
    context.rect(LEFT + at * step + gap / 2, yOf(high), step - gap, (high - low) * scale),
  );
  context.fill();
}
