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
import { createPortal, flushSync } from 'react-dom';
import type { ElementInfo } from '../element-types.js';
import { type Heading, Headings } from '../headings.js';
import { type AnyCollection, type KeyedRow, readRows } from '../keyed-rows.js';
import { isPrinting } from '../printing.js';
import { type AnyProps, elementComponent } from './element-component.js';
import { useLayoutEffect } from './layout-effect.js';

type RenderItem = (item: unknown, index: number) => ReactNode;
type RenderGroup = (value: unknown, items: unknown[]) => ReactNode;

interface Shown {
  readonly rows: readonly KeyedRow[];
  readonly headings: readonly Heading[];
  readonly renderItem?: RenderItem | undefined;
  readonly renderGroup?: RenderGroup | undefined;
}

/**
 * The rows have their own state, for two reasons. Scrolling then renders nothing but the rows. And a new `renderItem`
 * is never called with an old item, which it may no longer know, or whose old text it would put back into a field.
 */
const Rows = memo(function Rows({ handle }: { handle: Ref<(shown: Shown) => void> }): ReactNode {
  const [{ rows, headings, renderItem, renderGroup }, show] = useState<Shown>({ rows: [], headings: [] });
  useImperativeHandle(handle, () => show, []);
  return [
    rows.map(({ id, item, index }) =>
      createElement('div', { key: id, 'data-index': index }, renderItem?.(item, index)),
    ),
    headings.map(({ id, container, content }) =>
      createPortal(renderGroup?.(content.value, content.items), container, String(id)),
    ),
  ];
});

/** A list or a tree, whose `renderItem` and `renderGroup` return React nodes. */
export function collectionComponent(info: ElementInfo): FunctionComponent<AnyProps> {
  const Element = elementComponent(info);

  function Component({ children, ...props }: AnyProps, ref: Ref<HTMLElement>): ReactNode {
    const renderItem = (props.renderItem ?? undefined) as RenderItem | undefined;
    const renderGroup = (props.renderGroup ?? undefined) as RenderGroup | undefined;
    const [headings] = useState(() => new Headings());
    const element = useRef<AnyCollection>(null);
    const show = useRef<(shown: Shown) => void>(null);
    const rows = useRef<KeyedRow[]>([]);
    useImperativeHandle(ref, () => element.current!, []);

    // This runs after the element has its props and before the paint, so that a field in a row keeps its caret.
    useLayoutEffect(() => {
      const list = element.current!;
      const listening = new AbortController();
      let isOutdated = false;
      const update = (): void => {
        // Reading the rows also makes the list apply its new props to the headings.
        const read = renderItem || renderGroup ? readRows(list, rows.current) : [];
        rows.current = renderItem ? read : [];
        isOutdated = false;
        show.current!({ rows: rows.current, headings: headings.read(), renderItem, renderGroup });
      };
      const flush = (): void => void (isOutdated && !listening.signal.aborted && flushSync(update));
      // `flushSync` waits for a microtask, because the change may come from a method that an effect has called.
      const onChange = (): void => {
        isOutdated = true;
        queueMicrotask(flush);
      };
      const onRangeChange = (): void => {
        onChange();
        if (isPrinting(list)) flush();
      };
      headings.onChange = onChange;
      update();
      list.addEventListener('range-change', onRangeChange, { signal: listening.signal });
      return () => listening.abort();
    });

    const own = {
      ...props,
      ref: element,
      renderItem: undefined,
      slotted: !!renderItem,
      ...(renderGroup && { renderGroup: headings.render }),
    };
    return createElement(Element, own, children as ReactNode, createElement(Rows, { handle: show }));
  }
  return Object.assign(forwardRef(Component), { displayName: info.tag });
}
