import { div, make } from '../../../dom/make.js';
import { writeAttribute, writeAttributes } from '../../../dom/write-attribute.js';
import { isMissing } from '../../../util/missing.js';
import type { TableContext } from '../context.js';
import type { Column } from '../model/column.js';
import { Group } from '../model/group.js';
import { isTrue } from '../model/values.js';
import { type Cell, CellLine, cellElementFor } from './cell-line.js';
import type { Slot } from './column-window.js';
import { LeadControls, type LeadState } from './lead-controls.js';
import type { ContentBox } from './page-content.js';

type Kind = 'text' | 'flag' | 'rich' | 'group';

export interface BodyCell extends Cell {
  kind?: Kind;
  /** The node that shows the value. The cell may hold controls and an editor besides. */
  node?: Text | HTMLElement;
  content?: ContentBox | undefined;
  /** What `aria-selected` says, while cells are selected and not rows. */
  isSelected?: boolean | undefined;
}

/** The cells of one item, or of a group's heading. */
export class BodyRow extends CellLine<BodyCell> {
  item: unknown;
  index = -1;
  readonly #table: TableContext;
  #isFresh = false;
  #lead: LeadControls | undefined;
  #details: { panel: HTMLElement; content: ContentBox } | undefined;

  constructor(element: HTMLElement, table: TableContext) {
    super(element);
    this.#table = table;
  }

  /** `isFresh` is true if the item has changed in place. */
  update(item: unknown, index: number, isFresh: boolean): void {
    [this.item, this.index, this.#isFresh] = [item, index, isFresh];
    if (item instanceof Group) writeAttribute(this.element, 'data-group', '');
    this.showColumns(this.#table.window.slots, true);
    this.#showDetails();
    this.#isFresh = false;
  }

  dispose(): void {
    for (const { content } of this.cells.values()) content?.dispose();
    this.#details?.content.dispose();
  }

  /** Shows the row's checkbox and its toggle in the first cell, if it has either. */
  showLead(state: LeadState | undefined): void {
    const [first] = this.cells.values();
    const cell = state && first?.slot.index === 0 ? first.element : undefined;
    if (cell) (this.#lead ??= new LeadControls()).show(cell, state!, this.#table.messages);
    else this.#lead?.remove();
  }

  protected createCell(slot: Slot): BodyCell {
    return { element: cellElementFor(slot), slot };
  }

  protected fill(cell: BodyCell): void {
    const { item } = this;
    const { column, index } = cell.slot;
    const isGroup = item instanceof Group;
    const kind = isGroup
      ? index === 0
        ? 'group'
        : 'text'
      : column.isRich
        ? 'rich'
        : column.isCheckbox
          ? 'flag'
          : 'text';
    const node = kind === cell.kind ? cell.node! : this.#changeKind(cell, kind);
    if (kind === 'rich') cell.content!.showCell(column, item, this.index, this.#isFresh);
    else if (kind === 'flag') this.#showFlag(node as HTMLElement, column);
    else if (kind === 'group') this.#showGroup(node as HTMLElement, item as Group, column);
    else showText(node, isGroup ? column.aggregateText(item.items) : column.textOf(item));
    if (!isGroup && (this.#table.host.editable || cell.element.ariaReadOnly)) {
      const isReadOnly = this.#table.host.editable && (column.definition.readonly || !column.path);
      writeAttribute(cell.element, 'aria-readonly', isReadOnly || null);
    }
  }

  protected override didShowColumns(): void {
    const panel = this.#details?.panel;
    while (panel?.nextSibling) panel.before(panel.nextSibling);
  }

  protected override discard(cell: BodyCell): void {
    super.discard(cell);
    cell.content?.dispose();
  }

  #changeKind(cell: BodyCell, kind: Kind): Text | HTMLElement {
    const node =
      kind === 'text' ? new Text() : kind === 'rich' ? div('mullion-content') : make('span', `mullion-${kind}`);
    if (kind === 'group') (node as HTMLElement).append(new Text(), ' ', make('span', 'mullion-count'));
    cell.node?.remove();
    cell.content?.dispose();
    cell.content = kind === 'rich' ? this.#boxFor(node as HTMLElement) : undefined;
    cell.element.append(node);
    cell.kind = kind;
    return (cell.node = node);
  }

  #boxFor(element: HTMLElement): ContentBox {
    this.element.classList.add('mullion-rich');
    return this.#table.content.boxFor(element);
  }

  #showFlag(node: HTMLElement, column: Column): void {
    const value = column.read(this.item);
    writeAttributes(node, {
      role: 'checkbox',
      'aria-label': column.heading,
      'aria-checked': isTrue(value),
      'aria-readonly': !this.#table.host.editable || column.definition.readonly || null,
      'data-missing': isMissing(value) ? '' : null,
    });
  }

  #showGroup(node: HTMLElement, { values, items }: Group, ownColumn: Column): void {
    const { data, messages } = this.#table;
    const [column, value] = [data.groupColumns[values.length - 1], values.at(-1)];
    const total = ownColumn.aggregateText(items);
    const aggregate = total && ` · ${messages.get(`${ownColumn.definition.aggregate!}Of`)} ${total}`;
    const text = column?.isCheckbox ? `${column.heading}: ${messages.get(isTrue(value) ? 'yes' : 'no')}` : undefined;
    showText(
      node.firstChild!,
      value === null ? messages.get('emptyValue') : (text ?? column?.categoryText(value, items[0]) ?? ''),
    );
    showText(node.lastChild!, `(${messages.numbers.format(items.length)})${aggregate}`);
  }

  #showDetails(): void {
    const { content, data, columns } = this.#table;
    const isOpen =
      content.hasDetails && !(this.item instanceof Group) && data.expanded.has(data.list.keyAt(this.index));
    if (isOpen && !this.#details) {
      const box = div('mullion-content');
      const panel = this.element.appendChild(
        div({ class: 'mullion-details', role: 'gridcell', 'data-details': '' }, box),
      );
      this.#details = { panel, content: this.#boxFor(box) };
    } else if (!isOpen && this.#details) {
      this.#details.panel.remove();
      this.#details.content.dispose();
      this.#details = undefined;
    } else if (!isOpen) return;
    this.element.classList.toggle('mullion-has-details', isOpen);
    this.#details?.panel.setAttribute('aria-colspan', String(columns.shown.length));
    this.#details?.content.showDetails(this.item, this.index, this.#isFresh);
  }
}

/** Unchanged text keeps its node, so that the user's text selection survives. */
function showText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}
