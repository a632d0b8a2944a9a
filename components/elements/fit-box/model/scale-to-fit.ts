import type { Size } from '../../../dom/measure.js';
import { clamp } from '../../../util/numbers.js';

export type Fit = 'contain' | 'cover' | 'fill' | 'width';

export interface Scales {
  readonly x: number;
  readonly y: number;
}

/** If the content has no width or no height, that axis does not limit the scale. */
export function scaleToFit(content: Size, room: Size, fit: Fit, min: number, max: number): Scales {
  const [across, down] = [room.width / content.width, room.height / content.height];
  const known = (fit === 'width' ? [across] : [across, down]).filter(Number.isFinite);
  const uniform = known.length === 0 ? 1 : fit === 'cover' ? Math.max(...known) : Math.min(...known);
  const scaleFor = (own: number): number => clamp(min, fit === 'fill' && Number.isFinite(own) ? own : uniform, max);
  return { x: scaleFor(across), y: scaleFor(down) };
}
