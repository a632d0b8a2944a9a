// Resolves the series' CSS colours, by way of a probe for each.
import { type TemplateResult, html } from 'lit';
import type { Rgba } from './bitmap.js';

let tester: OffscreenCanvasRenderingContext2D | undefined;

function rgbaOf(computed: string): Rgba {
  if (computed.startsWith('rgb')) {
    const [red, green, blue, alpha = 1] = computed.match(/[\d.]+/g)!.map(Number);
    return [red!, green!, blue!, Math.round(alpha * 255)];
  }
  // Another colour space. The alpha is kept aside, as a faint pixel would round the rest.
  const [, solid = computed, alpha = '1'] = /^(.*) \/ ([\d.]+)\)$/.exec(computed) ?? [];
  tester ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  tester.fillStyle = solid === computed ? solid : `${solid})`;
  tester.fillRect(0, 0, 1, 1);
  const [red, green, blue] = tester.getImageData(0, 0, 1, 1).data;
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
