// The least that a badge can cost: it looks like an adorner, is placed once, and watches nothing.
const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  :host { position: absolute }
  div { position: absolute; top: 0; left: 0; padding: 8px 12px; border: 1px solid #d7dbe3; border-radius: 10px;
    background: #fff; box-shadow: 0 2px 6px #0000001a, 0 10px 28px #00000029 }`);

const waiting = [];

function placeAll() {
  const writes = waiting.splice(0).map(({ host, surface }) => {
    const target = document.getElementById(host.getAttribute('for')).getBoundingClientRect();
    const box = surface.getBoundingClientRect();
    const top = target.top + (target.height - box.height) / 2 - box.top;
    return () => (surface.style.cssText = `left: ${target.right + 8 - box.left}px; top: ${top}px`);
  });
  for (const write of writes) write();
}

customElements.define(
  'bare-badge',
  class extends HTMLElement {
    connectedCallback() {
      if (this.shadowRoot) return;
      const surface = Object.assign(document.createElement('div'), { part: 'surface' });
      surface.append(document.createElement('slot'));
      Object.assign(this.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet] }).append(surface);
      if (waiting.push({ host: this, surface }) === 1) queueMicrotask(placeAll);
    }
  },
);
