import * as Mullion from '../../components/index.js';

/** Children side by side, on as many lines as they need. */
const wrapPanelOf = ({ LayoutPanel, measure }) =>
  class extends LayoutPanel {
    availables = [];

    #flow(width) {
      let [x, y, right, bottom] = [0, 0, 0, 0];
      const boxes = this.layoutChildren.map((child) => {
        const size = measure(child, { width });
        if (x > 0 && x + size.width > width + 0.1) [x, y] = [0, bottom];
        const box = { x, y, ...size };
        [right, bottom] = [Math.max(right, (x += size.width)), Math.max(bottom, y + size.height)];
        return box;
      });
      return { boxes, size: { width: right, height: bottom } };
    }

    measureChildren(available) {
      this.availables.push(available);
      return this.#flow(available.width).size;
    }

    arrangeChildren({ width }) {
      return this.#flow(width).boxes;
    }
  };

export const WrapPanel = wrapPanelOf(Mullion);
customElements.define('wrap-panel', WrapPanel);

/** For a frame that has loaded the script. */
export const definePanelIn = (view) => view.customElements.define('wrap-panel', wrapPanelOf(view.Mullion));
