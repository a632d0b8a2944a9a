// Fetches the parts of the dock that only some layouts need.
import type { CSSResult } from '@lit/reactive-element';
import { Feature } from '../../element/feature.js';
import type { AutoHideStrips } from './features/auto-hide-strips.js';
import type { Guides } from './features/guides.js';
import type { TabsOwner, WindowTabs } from './features/window-tabs.js';
import type { PaneView } from './panes.js';
import type { Seat } from './seats.js';

const tabsFeature = new Feature('tabs', () => import('./features/window-tabs.js'));
const stripsFeature = new Feature('auto-hide', () => import('./features/auto-hide-strips.js'));
const guidesFeature = new Feature('dropping windows on panes', () => import('./features/guides.js'));

export interface FeaturesOwner extends TabsOwner {
  addStyles(styles: CSSResult): void;
  peek(window: HTMLElement | undefined): void;
}

export class DockFeatures {
  readonly #owner: FeaturesOwner;
  tabs: WindowTabs | undefined;
  strips: AutoHideStrips | undefined;
  guides: Guides | undefined;

  constructor(owner: FeaturesOwner) {
    this.#owner = owner;
  }

  /** Without strips, a folded window could not be reached. */
  get canFold(): boolean {
    return !stripsFeature.hasFailed;
  }

  update(seats: readonly Seat[], peeked: HTMLElement | undefined): void {
    const owner = this.#owner;
    const tabbed = seats.filter(({ tabs }) => tabs.length > 1);
    const folded = seats.filter(({ isFolded }) => isFolded);
    const tabs = tabbed.length > 0 && tabsFeature.request(owner.host);
    if (tabs) this.tabs ??= new tabs.WindowTabs(owner);
    this.tabs?.update(tabbed);
    const strips = folded.length > 0 && stripsFeature.request(owner.host);
    if (strips) {
      owner.addStyles(strips.styles);
      this.strips ??= new strips.AutoHideStrips(owner.host, (window) => owner.peek(window));
    }
    this.strips?.update(folded, peeked);
  }

  /** Returns the guides if their code has arrived, and otherwise fetches it. */
  requestGuides(layout: PaneView): Guides | undefined {
    const module = guidesFeature.request(this.#owner.host);
    if (module) this.#owner.addStyles(module.styles);
    return (this.guides ??= module && new module.Guides(layout));
  }
}
