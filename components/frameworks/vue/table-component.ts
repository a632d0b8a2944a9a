import { type ComponentOptions, type SetupContext, computed, isReactive, isShallow, onBeforeUpdate, watch } from 'vue';
import type { RichTable } from '../../elements/rich-table/index.js';
import type { ElementInfo } from '../element-types.js';
import { showChanges } from '../table-portals.js';
import { type BoundElement, declarationsOf, useElement } from './element-component.js';
import { type AnyProps, useSettings } from './settings.js';
import { childrenFrom } from './slots.js';
import { useTableContent } from './table-content.js';

/** The settings that are made of plain objects, whose fields the page may change in place. */
const NESTED = ['sort', 'filters', 'columns', 'selectedRange'];

/** Reading every field makes Vue follow it. The copy is neither a proxy nor frozen. */
function plainCopy(value: unknown, depth = 3): unknown {
  if (depth === 0 || !value) return value;
  if (Array.isArray(value)) return value.map((each) => plainCopy(each, depth - 1));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, plainCopy(each, depth - 1)]));
}

/** A table, whose panels come from the scoped slot `details`. */
export function tableComponent(info: ElementInfo): ComponentOptions {
  return {
    ...declarationsOf(info),
    setup(props: AnyProps, context: SetupContext) {
      const { slots } = context;
      const readSettings = useSettings(props);
      const nested = NESTED.map((name) => [name, computed(() => plainCopy(props[name]))] as const);
      const content = useTableContent(slots, ['details'], () => bound.element);
      const read = (): AnyProps => ({
        ...readSettings(),
        ...Object.fromEntries(nested.map(([name, { value }]) => [name, value])),
        ...(slots.details && { renderDetails: content.cell }),
      });
      // The table's own rules are frozen, so a model that held them could not be changed in place.
      const emit = (type: string, value: unknown): void =>
        context.emit(type, /^update:(sort|filters)$/.test(type) ? plainCopy(value) : value);
      const bound: BoundElement = useElement(info, read, { emit });
      onBeforeUpdate(() => showChanges(bound.element));
      // The table writes plain cells and sorts the items itself, outside any render that Vue could follow.
      watch(
        () => (isReactive(props.items) && !isShallow(props.items) && !props.source ? props.items : undefined),
        (items, before) => items && items === before && (bound.element as RichTable | undefined)?.refresh(),
        { deep: true, flush: 'post' },
      );

      return () => bound.render([...childrenFrom({ ...slots, details: undefined }), content.render()]);
    },
  };
}

/** A column, whose cells come from the scoped slot `cell` or the default one, and whose editor from `editor`. */
export function columnComponent(info: ElementInfo): ComponentOptions {
  return {
    ...declarationsOf(info),
    setup(props: AnyProps, context: SetupContext) {
      const { slots } = context;
      const readSettings = useSettings(props);
      const content = useTableContent(slots, ['cell', 'default'], () => bound.element?.parentElement);
      const read = (): AnyProps => ({
        ...readSettings(),
        ...((slots.cell ?? slots.default) && { render: content.cell }),
        ...(slots.editor && { editor: content.editor }),
      });
      const bound: BoundElement = useElement(info, read, context);
      return () => bound.render([content.render()]);
    },
  };
}
