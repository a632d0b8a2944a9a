export interface Member {
  /** The size that it would have alone; `undefined` while it is hidden. */
  readonly ownSize: number | undefined;
  /** Writes. */
  show(size: number): void;
  /** Tells the page. */
  announce(): void;
}

const groupsByPage = new WeakMap<Document, Map<string, FontGroup>>();

/** The boxes in one document that share a font size. */
export class FontGroup {
  readonly #members = new Set<Member>();
  readonly #dissolve: () => void;
  #isStale = false;

  static join(page: Document, name: string, member: Member): FontGroup {
    const groups = groupsByPage.get(page) ?? new Map<string, FontGroup>();
    const group = groups.get(name) ?? new FontGroup(() => groups.delete(name));
    groupsByPage.set(page, groups.set(name, group));
    group.#members.add(member);
    return group;
  }

  private constructor(dissolve: () => void) {
    this.#dissolve = dissolve;
  }

  leave(member: Member): void {
    this.#members.delete(member);
    if (this.#members.size === 0) this.#dissolve();
    this.outdate();
    queueMicrotask(() => this.settle().forEach((each) => each.announce()));
  }

  outdate(): void {
    this.#isStale = true;
  }

  /** Gives all the smallest size, and returns them. Of many calls in a row, only the first has work to do. */
  settle(): Member[] {
    if (!this.#isStale) return [];
    this.#isStale = false;
    const shown = [...this.#members].filter(({ ownSize }) => ownSize !== undefined);
    const smallest = shown.reduce((least, { ownSize }) => Math.min(least, ownSize!), Infinity);
    for (const member of shown) member.show(smallest);
    return shown;
  }
}
