import {
  type FunctionComponent,
  type ReactNode,
  type Ref,
  createElement,
  forwardRef,
  memo,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import type { ElementInfo } from '../element-types.js';
import { type AnyCollection, type KeyedRow, readRows } from '../keyed-rows.js';
import { type AnyProps, elementComponent } from './element-component.js';
import { useLayoutEffect } from './layout-effect.js';

type RenderItem = (item: unknown, index: number) => ReactNode;

interface Shown {
  readonly rows: readonly KeyedRow[];
  readonly renderItem?: RenderItem | undefined;
}

/**
 * The rows have their own state, for two reasons. Scrolling then renders nothing but the rows. And a new `renderItem`
 * is never called with an old item, which it may no longer know, or whose old text it would put back into a field.
 */
const Rows = memo(function Rows({ handle }: { handle: Ref<(shown: Shown) => void> }): ReactNode {
  const [{ rows, renderItem }, show] = useState<Shown>({ rows: [] });
  useImperativeHandle(handle, () => show, []);
  return rows.map(({ id, item, index }) =>
    createElement('div', { key: id, 'data-index': index }, renderItem?.(item, index)),
  );
});

/** A list or a tree, whose `renderItem` returns React nodes. */
export function collectionComponent(info: ElementInfo): FunctionComponent<AnyProps> {
  const Element = elementComponent(info);

  function Component({ children, ...props }: AnyProps, ref: Ref<HTMLElement>): ReactNode {
    const renderItem = (props.renderItem ?? undefined) as RenderItem | undefined;
    const element = useRef<AnyCollection>(null);
    const show = useRef<(shown: Shown) => void>(null);
    const rows = useRef<KeyedRow[]>([]);
    useImperativeHandle(ref, () => element.current!, []);

    // This runs after the element has its props and before the paint, so that a field in a row keeps its caret.
    useLayoutEffect(() => {
      const list = element.current!;
      const listening = new AbortController();
      const update = (): void => {
        rows.current = renderItem ? readRows(list, rows.current) : [];
        show.current!({ rows: rows.current, renderItem });
      };
      update();
      // `flushSync` waits for a microtask, because the event may come from a method that an effect has called.
      const onRangeChange = (): void => queueMicrotask(() => flushSync(() => listening.signal.aborted || update()));
      list.addEventListener('range-change', onRangeChange, { signal: listening.signal });
      return () => listening.abort();
    });

    const own = { ...props, ref: element, renderItem: undefined, slotted: !!renderItem };
    return createElement(Element, own, children as ReactNode, createElement(Rows, { handle: show }));
  }
  return Object.assign(forwardRef(Component), { displayName: info.tag });
}
