export interface Member {
  /** The font size that the member would have without the group, or `undefined` while it is hidden. */
  readonly ownSize: number | undefined;
  /** Writes the font size to the DOM. */
  show(size: number): void;
  /** Fires the change event. */
  notify(): void;
}

const groupsByPage = new WeakMap<Document, Map<string, FontGroup>>();

/** The boxes in one document that share a font size. */
export class FontGroup {
  readonly #members = new Set<Member>();
  readonly #onEmpty: () => void;
  #isStale = false;

  static join(page: Document, name: string, member: Member): FontGroup {
    const groups = groupsByPage.get(page) ?? new Map<string, FontGroup>();
    const group = groups.get(name) ?? new FontGroup(() => groups.delete(name));
    groupsByPage.set(page, groups.set(name, group));
    group.#members.add(member);
    return group;
  }

  private constructor(onEmpty: () => void) {
    this.#onEmpty = onEmpty;
  }

  leave(member: Member): void {
    this.#members.delete(member);
    if (this.#members.size === 0) this.#onEmpty();
    this.invalidate();
    queueMicrotask(() => this.settle().forEach((each) => each.notify()));
  }

  invalidate(): void {
    this.#isStale = true;
  }

  /** Gives all visible members the smallest size, and returns them. Does nothing if the group has not changed. */
  settle(): Member[] {
    if (!this.#isStale) return [];
    this.#isStale = false;
    const shown = [...this.#members].filter(({ ownSize }) => ownSize !== undefined);
    const smallest = shown.reduce((least, { ownSize }) => Math.min(least, ownSize!), Infinity);
    for (const member of shown) member.show(smallest);
    return shown;
  }
}
