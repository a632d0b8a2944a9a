import {
  type Slots,
  Teleport,
  type VNode,
  type VNodeChild,
  defineComponent,
  getCurrentInstance,
  h,
  onBeforeUnmount,
  onMounted,
  shallowRef,
} from 'vue';
import type { CellEdit } from '../../elements/table-column/protocol.js';
import { TablePortals, onPrint } from '../table-portals.js';

/** Renders the content of one cell, editor or panel. */
type Content = () => VNodeChild;

/** `version` makes it render again with its owner, whose slots may have changed. */
const Cell = defineComponent({
  props: { content: { type: Function, required: true }, version: Number },
  setup: (props) => () => (props.content as Content)(),
});

/** Here `value` follows `setValue`, and can be assigned, so that a field can be bound to it. */
function reactiveEdit(edit: CellEdit): CellEdit {
  const draft = shallowRef(edit.value);
  const setValue = (next: unknown): void => edit.setValue((draft.value = next));
  return {
    ...edit,
    setValue,
    get value() {
      return draft.value;
    },
    set value(next) {
      setValue(next);
    },
  };
}

export interface TableContent {
  /** The element's `render` or `renderDetails`. */
  readonly cell: (item: unknown, index: number, box: HTMLElement) => HTMLElement;
  /** The element's `editor`. */
  readonly editor: (item: unknown, edit: CellEdit, box: HTMLElement) => HTMLElement;
  /** Returns the child that holds the teleports. */
  render(): VNode;
}

/** Fills a table's boxes from the slot `editor`, and from the first of `cellSlots` that there is. */
export function useTableContent(
  slots: Slots,
  cellSlots: readonly string[],
  table: () => Element | null | undefined,
): TableContent {
  const portals = new TablePortals<Content>();
  let version = 0;

  // The teleports have a component of their own, so that scrolling renders nothing else.
  const Teleports = defineComponent({
    props: { version: Number },
    setup(props) {
      const instance = getCurrentInstance()!;
      const changes = shallowRef(0);
      let changeCount = 0;
      let stop: (() => void) | undefined;
      portals.onChange = (): void => void (changes.value = ++changeCount);
      onMounted(() => (stop = onPrint(table(), () => instance.update())));
      onBeforeUnmount(() => stop?.());
      return () => {
        void changes.value;
        const teleports = portals
          .read()
          .map(({ id, container, content }) =>
            h(Teleport, { key: id, to: container }, [h(Cell, { content, version: props.version! })]),
          );
        // A teleport leaves comments in its place, and a column that gets new children has the table make it again.
        return h('span', { hidden: true }, teleports);
      };
    },
  });

  return {
    cell: (item, index, box) =>
      portals.show(box, () => cellSlots.map((name) => slots[name]).find(Boolean)?.({ item, index })),
    editor(item, given, box) {
      const edit = reactiveEdit(given);
      return portals.show(box, () => slots.editor?.({ item, edit }));
    },
    render: () => h(Teleports, { version: ++version }),
  };
}
