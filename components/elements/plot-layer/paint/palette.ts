// Resolves the CSS colours of the series to RGBA, by reading the computed colour of a probe element for each.
import { type TemplateResult, html } from 'lit/html.js';
import type { Rgba } from '../model/raster/bitmap.js';

let converter: OffscreenCanvasRenderingContext2D | undefined;

function rgbaOf(computed: string): Rgba {
  if (computed.startsWith('rgb')) {
    const [red, green, blue, alpha = 1] = computed.match(/[\d.]+/g)!.map(Number);
    return [red!, green!, blue!, Math.round(alpha * 255)];
  }
  // The colour is in another colour space, so a canvas converts it. The alpha is handled separately, because a nearly
  // transparent pixel would lose precision in its other channels.
  const [, solid = computed, alpha = '1'] = /^(.*) \/ ([\d.]+)\)$/.exec(computed) ?? [];
  converter ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  converter.fillStyle = solid === computed ? solid : `${solid})`;
  converter.fillRect(0, 0, 1, 1);
  const [red, green, blue] = converter.getImageData(0, 0, 1, 1).data;
  return [red!, green!, blue!, Math.round(Number(alpha) * 255)];
}

export class Palette {
  #wanted: string[] = [];
  #colors = new Map<string, Rgba>();
  #computed = '';

  probesFor(colors: readonly string[]): TemplateResult[] {
    this.#wanted = [...new Set(colors)];
    return this.#wanted.map((color) => html`<i class="probe" .style=${`color: ${color}`}></i>`);
  }

  /** Reads the probes, and returns whether a colour has changed. */
  refresh(probes: Element): boolean {
    const computed = [...probes.children].map((probe) => getComputedStyle(probe).color || 'rgb(0, 0, 0)');
    const key = [this.#wanted, computed].join();
    if (key === this.#computed) return false;
    this.#computed = key;
    this.#colors = new Map(this.#wanted.map((color, at) => [color, rgbaOf(computed[at]!)]));
    return true;
  }

  get(color: string): Rgba | undefined {
    return this.#colors.get(color);
  }
}
