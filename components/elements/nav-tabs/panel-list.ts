import { keyOf } from '../../element/saved-state.js';
import { isLayoutChild } from '../../layout/child-slots.js';
import { nextOrder } from './model/tab-order.js';
import { Panel, isTemplate, madeChildren } from './panel.js';

/** Keeps a panel for each of the host's children that needs one, in the order of the tabs. */
export class PanelList {
  all: readonly Panel[] = [];
  /** The children that are neither panels nor the content of tabs, such as overlays. */
  others: Element[] = [];
  #inPageOrder: readonly Panel[] = [];

  /** The panels that have a tab. */
  get listed(): Panel[] {
    return this.all.filter(({ isListed }) => isListed);
  }

  withId(id: string): Panel {
    return this.all.find((panel) => panel.id === id)!;
  }

  /** This changes nothing in the page, so it can be called at any time. */
  read(host: Element): void {
    const contents = new Map<string | null, Element>();
    const children: Element[] = [];
    this.others = [];
    for (const child of [...host.children].filter((each) => !madeChildren.has(each))) {
      if (child.getAttribute('slot') === 'tab') contents.set(child.getAttribute('data-for'), child);
      else (isLayoutChild(child) || isTemplate(child) ? children : this.others).push(child);
    }
    const present = new Set(children);
    const known = new Map(this.all.map((panel) => [panel.child, panel]));
    const vacant = new Map(
      this.all.filter(({ child, key }) => key && !present.has(child)).map((panel) => [panel.key, panel]),
    );
    const panels = children.map((child) => {
      const key = keyOf(child);
      const panel = known.get(child) ?? vacant.get(key) ?? new Panel(child);
      if (panel.child !== child && vacant.delete(key)) panel.child = child;
      panel.key = key;
      panel.content = contents.get(key);
      contents.delete(key);
      return panel;
    });
    this.all = nextOrder(this.all, this.#inPageOrder, panels);
    this.#inPageOrder = panels;
  }

  /** Gives a panel this index among those that have a tab. */
  move(panel: Panel, to: number): void {
    const moved = this.all.filter((each) => each !== panel);
    moved.splice(this.all.indexOf(this.listed[to]!), 0, panel);
    this.all = moved;
  }
}
