import {
  type ComponentOptions,
  type SetupContext,
  Teleport,
  getCurrentInstance,
  h,
  onBeforeUpdate,
  onMounted,
  shallowRef,
} from 'vue';
import type { ElementInfo } from '../element-types.js';
import { Headings } from '../headings.js';
import { type AnyCollection, type KeyedRow, readRows } from '../keyed-rows.js';
import { isPrinting } from '../printing.js';
import { declarationsOf, useElement } from './element-component.js';
import { type AnyProps, useSettings } from './settings.js';
import { childrenFrom } from './slots.js';

/** A list or a tree, whose rows come from the scoped slot `item`, and whose headings from the scoped slot `group`. */
export function collectionComponent(info: ElementInfo): ComponentOptions {
  return {
    ...declarationsOf(info),
    setup(props: AnyProps, context: SetupContext) {
      const { slots } = context;
      const instance = getCurrentInstance()!;
      const readSettings = useSettings(props);
      const headings = new Headings();
      const read = (): AnyProps => ({
        ...readSettings(),
        slotted: !!slots.item,
        ...(slots.group && 'renderGroup' in info.settings && { renderGroup: headings.render }),
      });
      const bound = useElement(info, read, context);
      const changes = shallowRef(0);
      let changeCount = 0;
      let rows: KeyedRow[] = [];
      let isUpdating = false;

      const onChange = (headings.onChange = (): void => void (changes.value = ++changeCount));
      onMounted(() =>
        bound.element!.addEventListener('range-change', () => {
          onChange();
          if (!isUpdating && isPrinting(bound.element!)) instance.update();
        }),
      );
      // This runs after the element has its props, so that no slot is called with an item that has been removed.
      onBeforeUpdate(() => {
        isUpdating = true;
        const read = slots.item || slots.group ? readRows(bound.element as AnyCollection, rows) : [];
        rows = slots.item ? read : [];
        isUpdating = false;
      });

      return () => {
        void changes.value;
        return bound.render([
          ...childrenFrom(slots),
          rows.map(({ id, item, index }) => h('div', { key: id, 'data-index': index }, slots.item?.({ item, index }))),
          headings
            .read()
            .map(({ id, container, content }) => h(Teleport, { key: id, to: container }, slots.group?.(content) ?? [])),
        ]);
      };
    },
  };
}
