// Chooses round ticks whose labels have room.
import { ticks as roundTicks } from 'd3-array';
import { timeTicks, utcTicks } from 'd3-time';
import { clamp } from '../../../util/numbers.js';
import { Scale } from '../paint/scale.js';
import { type Span, halfLength } from './spans.js';
import { type Wording, suitsDates } from './wording.js';

export interface Tick {
  /** From 0 at the span's start to 1 at its end. */
  readonly share: number;
  readonly label: string;
}

/** Pixels between ticks, at best. */
const X_SPACING = 90;
const Y_SPACING = 40;
const MAX_TICKS = 40;
/** A generous width for a letter, as a share of the font's size. */
const LETTER = 0.62;

export const yTickCount = (height: number): number => clamp(2, Math.round(height / Y_SPACING), MAX_TICKS);

export function numberTicks(span: Span, count: number, wording: Wording): Tick[] {
  const [min, max] = span;
  // d3 needs the length, and the inverse of the step, to be finite.
  const unit = halfLength(span) > 1e300 ? 1e10 : halfLength(span) < 1e-290 ? 1e-100 : 1;
  const isTooFine = halfLength(span) < Math.abs(min) * Number.EPSILON * count;
  const round = isTooFine ? [] : roundTicks(min / unit, max / unit, count).map((value) => value * unit);
  const values = round.filter((value) => value >= min && value <= max);
  const scale = new Scale(min, max, 1);
  const largest = Math.max(...values.map(Math.abs));
  const labelOf = (value: number): string =>
    // The difference of two ticks carries a rounding error, but a step is 1, 2 or 5 times a power of ten.
    values.length > 1 ? wording.tick(value, (values[1]! - values[0]!) * 1.4, largest) : wording.value(value, span);
  return (values.length > 0 ? values : [min]).map((value) => ({
    share: clamp(0, scale.pixelOf(value), 1),
    label: labelOf(value),
  }));
}

function dateTicks([min, max]: Span, count: number, wording: Wording): Tick[] {
  const scale = new Scale(min, max, 1);
  return (wording.clock === 'utc' ? utcTicks : timeTicks)(new Date(Math.ceil(min)), new Date(max), count).map(
    (date) => ({
      share: scale.pixelOf(+date),
      label: wording.timeTick(+date, (max - min) / count),
    }),
  );
}

export function xTicks(span: Span, width: number, fontSize: number, wording: Wording): Tick[] {
  const ticksFor = wording.clock && suitsDates(span) ? dateTicks : numberTicks;
  /** A label at an end is moved inside. */
  const edgesOf = ({ share, label }: Tick): Span => {
    const length = label.length * LETTER * fontSize;
    const left = clamp(0, share * width - length / 2, width - length);
    return [left, left + length];
  };
  const fits = (tick: Tick, before: Tick | undefined): boolean =>
    !before || edgesOf(before)[1] + fontSize / 2 <= edgesOf(tick)[0];
  const count = clamp(2, Math.round(width / X_SPACING), MAX_TICKS);
  // A crowded label is dropped, and not its tick, so that the grid stays as it is while the view slides.
  let before: Tick | undefined;
  const ticks = ticksFor(span, count, wording);
  const longest = Math.max(...ticks.map(({ label }) => label.length)) * LETTER * fontSize;
  const roomy = Math.max(2, Math.floor(width / (1.6 * (longest + fontSize))));
  return (roomy < count ? ticksFor(span, roomy, wording) : ticks).map((tick) =>
    fits(tick, before) ? (before = tick) : { ...tick, label: '' },
  );
}
