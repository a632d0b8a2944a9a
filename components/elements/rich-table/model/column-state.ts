import type { Pinned } from '../../table-column/protocol.js';

/** What the user has chosen for a column. A field that is absent is as the page declares it. */
export interface ColumnChoice {
  width?: number | undefined;
  pinned?: Pinned | 'none' | undefined;
  hidden?: boolean | undefined;
}

/** The user's order of the columns and choices for each. It also keeps those of columns that do not exist now. */
export class ColumnState {
  order: readonly string[] = [];
  choices = new Map<string, ColumnChoice>();

  /** Returns every id in order, with those that are not declared. A new column follows the one declared before it. */
  arrange(declared: readonly string[]): string[] {
    const known = new Set(this.order);
    const followers = new Map<string | undefined, string[]>([[undefined, []]]);
    let leader: string | undefined;
    for (const id of declared) {
      if (known.has(id)) followers.set((leader = id), []);
      else followers.get(leader)!.push(id);
    }
    return [...followers.get(undefined)!, ...this.order.flatMap((id) => [id, ...(followers.get(id) ?? [])])];
  }

  choose(id: string, choice: ColumnChoice): void {
    this.choices.set(id, { ...this.choices.get(id), ...choice });
  }

  move(id: string, neighbour: string, side: 'before' | 'after', declared: readonly string[]): void {
    if (id === neighbour) return;
    const others = this.arrange(declared).filter((each) => each !== id);
    this.order = others.toSpliced(others.indexOf(neighbour) + Number(side === 'after'), 0, id);
  }
}
