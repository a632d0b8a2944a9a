// What surrounds the picture: the axes, the grid and the read-out.
import { type TemplateResult, html, nothing } from 'lit';
import { clamp } from '../../../util/numbers.js';
import type { Parts } from '../parts.js';
import type { Hit } from './nearest.js';
import type { Tick } from './ticks.js';

/** With more series than this, the read-out has only the nearest. */
const MAX_ROWS = 8;
/** The read-out would hide a picture that is lower than this, so it goes above. */
const LOW = 80;

const percent = (share: number): string => `${(share * 100).toFixed(3)}%`;

/** A label is centred on its tick, unless that would put it past an end. */
export const xLabels = (ticks: readonly Tick[], width: number): TemplateResult[] =>
  ticks.map(
    ({ share, label }) =>
      html`<span .style=${`left: ${percent(share)}; translate: clamp(${-share * width}px, -50%, ${(1 - share) * width}px - 100%)`}>${label}</span>`,
  );

export const yLabels = (ticks: readonly Tick[]): TemplateResult[] =>
  ticks.map(({ share, label }) => html`<span .style=${`top: ${percent(1 - share)}`}>${label}</span>`);

export const gridLines = (across: readonly Tick[], up: readonly Tick[]): TemplateResult[] =>
  [
    ...across.map(({ share }) => `left: ${percent(share)}; height: 100%`),
    ...up.map(({ share }) => `top: ${percent(1 - share)}; width: 100%`),
  ].map((style) => html`<i .style=${style}></i>`);

export const swatch = (color: string, kind: string): TemplateResult =>
  html`<i class="swatch ${kind}" .style=${`color: ${color}`}></i>`;

export function wordsFor({ trace, index }: Hit, parts: Parts): Record<'name' | 'x' | 'y', string> {
  const { xMin, xMax, yMin, yMax } = parts.viewport.view;
  const wording = parts.wording();
  return {
    name: trace.look.label,
    x: wording.xValue(trace.samples.xAt(index), [xMin, xMax]),
    y: wording.value(trace.samples.y.values[index]!, [yMin, yMax]),
  };
}

/** The hit, and the samples of other lines at the same x. */
function rowsFor(hit: Hit, { traces: { shown } }: Parts): Hit[] {
  const x = hit.trace.samples.xAt(hit.index);
  return shown.flatMap((trace) => {
    if (trace === hit.trace) return hit;
    if (shown.length > MAX_ROWS || trace.look.kind !== 'line') return [];
    const [index, end] = trace.samples.within(x, x);
    return index < end && Number.isFinite(trace.samples.y.values[index]) ? { trace, index } : [];
  });
}

export function readout(parts: Parts): TemplateResult | typeof nothing {
  const { cursor, viewport } = parts;
  const { hit } = cursor;
  if (viewport.isZoomedPastData) return html`<div class="notice">${parts.messages.get('noSamples')}</div>`;
  if (!hit) return nothing;
  const { width, height } = viewport.size;
  const [rows, { x, y }] = [rowsFor(hit, parts), cursor.pointOf(hit)];
  const top = clamp(0, y, height);
  // Beside the sample, on the side with more room, and inside the picture where it fits.
  const side = x > width / 2 ? `max(-100% - 12px, ${-x}px)` : `min(12px, ${width - x}px - 100%)`;
  const place =
    height < LOW
      ? `translate: min(0px, ${width}px - 100%) -100%`
      : `left: ${x}px; top: ${top}px; translate: ${side} clamp(${-top}px, -50%, ${height - top}px - 100%)`;
  const dots = rows.filter((row) => clamp(0, cursor.pointOf(row).y, height) === cursor.pointOf(row).y);
  return html`<i class="rule" part="cursor" .style=${`left: ${x}px`}></i>
    ${dots.map(
      (row) =>
        html`<i class="dot" part="cursor" .style=${`left: ${x}px; top: ${cursor.pointOf(row).y}px; color: ${row.trace.look.color}`}></i>`,
    )}
    <div class="readout" part="readout" .style=${place}>
      <div class="x">${wordsFor(hit, parts).x}</div>
      ${rows.map((row) => {
        const { name, y } = wordsFor(row, parts);
        const { color, kind } = row.trace.look;
        return html`<div class=${row === hit && rows.length > 1 ? 'row hit' : 'row'}>
          ${swatch(color, kind)}<span class="name">${name}</span> <bdi>${y}</bdi>
        </div>`;
      })}
    </div>`;
}
