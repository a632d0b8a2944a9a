// Chooses ticks at round values, with enough space for their labels.
import { ticks as roundTicks } from 'd3-array';
import { timeTicks, utcTicks } from 'd3-time';
import { clamp } from '../../../util/numbers.js';
import { Scale } from './scale.js';
import { type Span, halfLength } from './spans.js';
import { type Formatter, canFormatAsDates } from './formatter.js';

export interface Tick {
  /** The position of the tick, from 0 at the start of the span to 1 at its end. */
  readonly fraction: number;
  readonly label: string;
}

/** The preferred distances between ticks, in pixels. */
const X_SPACING = 90;
const Y_SPACING = 40;
const MAX_TICKS = 40;
/** A generous estimate of the width of a character, as a fraction of the font size. */
const CHARACTER_WIDTH = 0.62;

export const yTickCount = (height: number): number => clamp(2, Math.round(height / Y_SPACING), MAX_TICKS);

export function numberTicks(span: Span, count: number, formatter: Formatter): Tick[] {
  const [min, max] = span;
  // Extreme spans are rescaled, because d3 needs both the length and the inverse of the step to be finite.
  const unit = halfLength(span) > 1e300 ? 1e10 : halfLength(span) < 1e-290 ? 1e-100 : 1;
  const isTooFine = halfLength(span) < Math.abs(min) * Number.EPSILON * count;
  const round = isTooFine ? [] : roundTicks(min / unit, max / unit, count).map((value) => value * unit);
  const values = round.filter((value) => value >= min && value <= max);
  const scale = new Scale(min, max, 1);
  const largest = Math.max(...values.map(Math.abs));
  const labelOf = (value: number): string =>
    // The difference of two ticks has a rounding error. A step is 1, 2 or 5 times a power of ten, so multiplying it by
    // 1.4 covers that error and keeps the power.
    values.length > 1 ? formatter.tick(value, (values[1]! - values[0]!) * 1.4, largest) : formatter.value(value, span);
  return (values.length > 0 ? values : [min]).map((value) => ({
    fraction: clamp(0, scale.pixelOf(value), 1),
    label: labelOf(value),
  }));
}

function dateTicks([min, max]: Span, count: number, formatter: Formatter): Tick[] {
  const scale = new Scale(min, max, 1);
  return (formatter.timeMode === 'time' ? timeTicks : utcTicks)(new Date(Math.ceil(min)), new Date(max), count).map(
    (date) => ({
      fraction: scale.pixelOf(+date),
      label: formatter.timeTick(+date, (max - min) / count),
    }),
  );
}

export function xTicks(span: Span, width: number, fontSize: number, formatter: Formatter): Tick[] {
  const ticksFor = formatter.timeMode && canFormatAsDates(span) ? dateTicks : numberTicks;
  /** Returns the left and right edge of a label. A label at an end of the axis is moved inside. */
  const edgesOf = ({ fraction, label }: Tick): Span => {
    const length = label.length * CHARACTER_WIDTH * fontSize;
    const left = clamp(0, fraction * width - length / 2, width - length);
    return [left, left + length];
  };
  const fits = (tick: Tick, before: Tick | undefined): boolean =>
    !before || edgesOf(before)[1] + fontSize / 2 <= edgesOf(tick)[0];
  const count = clamp(2, Math.round(width / X_SPACING), MAX_TICKS);
  // A label with no space is dropped but its tick is kept, so that the grid is stable while the view moves.
  let before: Tick | undefined;
  const ticks = ticksFor(span, count, formatter);
  const longest = Math.max(...ticks.map(({ label }) => label.length)) * CHARACTER_WIDTH * fontSize;
  const fittingCount = Math.max(2, Math.floor(width / (1.6 * (longest + fontSize))));
  return (fittingCount < count ? ticksFor(span, fittingCount, formatter) : ticks).map((tick) =>
    fits(tick, before) ? (before = tick) : { ...tick, label: '' },
  );
}
