import type { HTMLAttributes, ReactNode, RefAttributes } from 'react';
import type { CellEdit, ColumnDefinition as ElementColumn } from '../../elements/table-column/protocol.js';
import type {
  Attributes,
  ElementEvent,
  ElementInfo,
  Listeners,
  Override,
  Settings,
  SettingsOrText,
} from '../element-types.js';

type Common<Element> = HTMLAttributes<Element> & RefAttributes<Element>;

export type Props<Element, Info extends ElementInfo, Events> = Override<
  Common<Element>,
  Settings<Element, Info> & Listeners<Element, Events>
>;

/** This is a method so that a callback may declare a narrower type for `value`, which comes from a dotted path. */
interface GroupRenderer<Item> {
  /** Renders a heading's content. */
  renderGroup(this: void, value: unknown, items: Item[]): ReactNode;
}

export type CollectionProps<Element, Info extends ElementInfo, Events, Item> = Override<
  Omit<Props<Element, Info, Events>, 'slotted'>,
  {
    /** Renders a row's content. */
    renderItem?: ((item: Item, index: number) => ReactNode) | null | undefined;
  } & { [Name in keyof Element & 'renderGroup']?: GroupRenderer<Item>[Name] | null | undefined }
>;

interface ColumnContent<Item> {
  /** Renders a cell's content. */
  render?: ((item: Item, index: number) => ReactNode) | null | undefined;
  /** Renders a cell's editor. `edit.value` follows `edit.setValue`. */
  editor?: ((item: Item, edit: CellEdit) => ReactNode) | null | undefined;
}

/** One column in a table's `columns`. */
export type ColumnDefinition<Item = unknown> = Override<ElementColumn<Item>, ColumnContent<Item>>;

export type ColumnProps<Element, Info extends ElementInfo, Events, Item> = Override<
  Props<Element, Info, Events>,
  ColumnContent<Item>
>;

export type TableProps<Element, Info extends ElementInfo, Events, Item> = Override<
  Props<Element, Info, Events>,
  {
    /** The columns, in place of `<TableColumn>` children. */
    columns?: readonly (ColumnDefinition<Item> | string)[] | null | undefined;
    /** Renders the panel that opens under a row. */
    renderDetails?: ((item: Item, index: number) => ReactNode) | null | undefined;
  }
>;

/** On a plain tag, React listens for an event exactly as it is spelt: `onrange-change`. */
export type TagProps<Element, Info extends ElementInfo, Events> = Override<
  Common<Element>,
  Attributes<Element, Info> &
    SettingsOrText<Element, Info> & {
      [Type in keyof Events & string as `on${Type}`]?: (event: ElementEvent<Element, Events[Type]>) => void;
    } & { 'defer-hydration'?: '' | undefined }
>;
