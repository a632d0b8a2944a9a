import type { View } from '../scroll-port.js';
import type { ViewContext } from './view-context.js';

/**
 * Lays a list out when something other than a scroll moves it in an outer scroller. No event tells of that, but a move
 * matters only if it takes a row, or the list itself, into or out of the view.
 */
export class MoveWatcher {
  readonly #context: ViewContext;
  #watching: { observer: IntersectionObserver; targets: Element[]; view: View } | undefined;

  constructor(context: ViewContext) {
    this.#context = context;
  }

  watch(view: View): void {
    const { parts, rows, scrollbar } = this.#context;
    const page = parts.host.ownerDocument;
    const Observer = page.defaultView?.IntersectionObserver;
    if (view.isOwn || !Observer) return this.stop();
    const isInView = view.start > -view.size && view.start < scrollbar.size;
    const targets = [parts.extent, ...(isInView ? rows.all.map(({ element }) => element) : [])];
    const old = this.#watching;
    const isSame = old?.targets.length === targets.length && targets.every((each, at) => each === old.targets[at]);
    if (isSame && old.view.scroller === view.scroller) return void (old.view = view);

    this.stop();
    const root = view.scroller === page.scrollingElement ? page : view.scroller;
    // Without the margin, a row that only touches the edge would already count as in view.
    const observer = new Observer(() => this.#check(), { root, rootMargin: '-1px' });
    for (const target of targets) observer.observe(target);
    this.#watching = { observer, targets, view };
  }

  stop(): void {
    this.#watching?.observer.disconnect();
    this.#watching = undefined;
  }

  #check(): void {
    if (!this.#watching) return;
    const [before, now] = [this.#watching.view, this.#context.port.read()];
    if (Math.abs(now.start - before.start) + Math.abs(now.size - before.size) >= 0.5)
      this.#context.parts.host.requestUpdate();
  }
}
