import { type ComponentOptions, type SetupContext, h, onBeforeUpdate, onMounted, shallowRef } from 'vue';
import type { ElementInfo } from '../element-types.js';
import { type AnyCollection, type KeyedRow, readRows } from '../keyed-rows.js';
import { declarationsOf, useElement } from './element-component.js';
import { type AnyProps, useSettings } from './settings.js';
import { childrenFrom } from './slots.js';

/** A list or a tree, whose rows come from the scoped slot `item`. */
export function collectionComponent(info: ElementInfo): ComponentOptions {
  return {
    ...declarationsOf(info),
    setup(props: AnyProps, context: SetupContext) {
      const { slots } = context;
      const readSettings = useSettings(props);
      const bound = useElement(info, () => ({ ...readSettings(), slotted: !!slots.item }), context);
      const rangeChanges = shallowRef(0);
      let rows: KeyedRow[] = [];

      onMounted(() => bound.element!.addEventListener('range-change', () => rangeChanges.value++));
      // This runs after the element has its props, so that the slot is never called with an item that has been removed.
      onBeforeUpdate(() => (rows = slots.item ? readRows(bound.element as AnyCollection, rows) : []));

      return () => {
        void rangeChanges.value;
        return bound.render([
          ...childrenFrom(slots),
          rows.map(({ id, item, index }) => h('div', { key: id, 'data-index': index }, slots.item?.({ item, index }))),
        ]);
      };
    },
  };
}
