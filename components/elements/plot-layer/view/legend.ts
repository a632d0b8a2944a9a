import { type TemplateResult, html } from 'lit/html.js';
import { hasCommandKey, isKeyHandled } from '../../../input/keys.js';
import { indexForKey } from '../../../a11y/roving-focus.js';
import { isRightToLeft } from '../../../dom/tree.js';
import type { Trace } from '../model/traces.js';
import { swatch } from './templates.js';

/** Renders a button for each series. The buttons share one tab stop. */
export class Legend {
  readonly #toggle: (trace: Trace) => void;
  readonly #update: () => void;
  #tabStop: Trace | undefined;

  constructor(toggle: (trace: Trace) => void, update: () => void) {
    this.#toggle = toggle;
    this.#update = update;
  }

  render(traces: readonly Trace[], label: string): TemplateResult {
    const tabStop = traces.find((trace) => trace === this.#tabStop) ?? traces[0];
    return html`<div class="legend" part="legend" role="toolbar" aria-label=${label} @keydown=${onKeyDown}>
      ${traces.map(
        (trace) =>
          html`<button type="button" part="legend-item" tabindex=${trace === tabStop ? 0 : -1} aria-pressed=${!trace.isHidden}
            @click=${() => this.#toggle(trace)} @focus=${() => ((this.#tabStop = trace), this.#update())}
          >${swatch(trace.style.color, trace.style.kind)}<span class="name">${trace.style.label}</span></button>`,
      )}
    </div>`;
  }
}

function onKeyDown(event: KeyboardEvent): void {
  const legend = event.currentTarget as HTMLElement;
  const buttons = [...legend.querySelectorAll('button')];
  const current = buttons.indexOf(event.target as HTMLButtonElement);
  const next = indexForKey(event.key, isRightToLeft(legend) ? 'rtl' : 'ltr', current, buttons.length);
  if (next === undefined || isKeyHandled(event) || hasCommandKey(event) || event.altKey) return;
  event.preventDefault();
  buttons.at(next % buttons.length)!.focus();
}
