import {
  type FunctionComponent,
  type ReactNode,
  type Ref,
  createElement,
  forwardRef,
  useCallback,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from 'react';
import { sameItems } from '../../util/iterables.js';
import type { ElementInfo } from '../element-types.js';
import { type AnyProps, elementComponent } from './element-component.js';
import { ContentPortals, TableContent } from './table-content.js';

/** Returns the props that the element gets in place of the given ones. */
type UseOwnProps = (props: AnyProps, content: TableContent) => AnyProps;

function withContent(
  info: ElementInfo,
  useOwnProps: UseOwnProps,
  tableOf: (element: Element) => Element | null,
): FunctionComponent<AnyProps> {
  const Element = elementComponent(info);

  function Component(props: AnyProps, ref: Ref<HTMLElement>): ReactNode {
    const [content] = useState(() => new TableContent());
    const element = useRef<HTMLElement>(null);
    const table = useCallback(() => element.current && tableOf(element.current), []);
    useImperativeHandle(ref, () => element.current!, []);
    return createElement(
      Element,
      { ...props, ...useOwnProps(props, content), ref: element },
      props.children as ReactNode,
      createElement(ContentPortals, { content, owner: props, table }),
    );
  }
  return Object.assign(forwardRef(Component), { displayName: info.tag });
}

/** An inline array is new in each render, and the table would then arrange all its rows again. */
function useSteadyArray(value: unknown): unknown {
  const last = useRef(value);
  if (!Array.isArray(value) || !Array.isArray(last.current) || !sameItems(value, last.current)) last.current = value;
  return last.current;
}

function columnsFor(columns: unknown, content: TableContent): unknown {
  if (!Array.isArray(columns)) return columns;
  return columns.map((column: AnyProps | null) => {
    if (!column?.render && !column?.editor) return column;
    const find = (props: AnyProps): unknown => {
      const newest: (AnyProps | null)[] = Array.isArray(props.columns) ? props.columns : [];
      const rank = columns.filter((each) => each?.path === column.path).indexOf(column);
      return newest.filter((each) => each?.path === column.path)[rank]?.editor;
    };
    return { ...column, render: content.cell(column.render), editor: content.editor(column.editor, find) };
  });
}

function useTableProps(props: AnyProps, content: TableContent): AnyProps {
  const columns = useSteadyArray(props.columns);
  return {
    columns: useMemo(() => columnsFor(columns, content), [columns, content]),
    renderDetails: content.cell(props.renderDetails),
    collapsed: useSteadyArray(props.collapsed),
    expanded: useSteadyArray(props.expanded),
  };
}

function useColumnProps({ render, editor, options }: AnyProps, content: TableContent): AnyProps {
  return {
    render: content.cell(render),
    editor: useMemo(() => content.editor(editor, (props) => props.editor), [editor, content]),
    options: useSteadyArray(options),
  };
}

/** A table, whose `renderDetails` and whose columns' `render` and `editor` return React nodes. */
export const tableComponent = (info: ElementInfo): FunctionComponent<AnyProps> =>
  withContent(info, useTableProps, (table) => table);

/** A column, whose `render` and `editor` return React nodes. */
export const columnComponent = (info: ElementInfo): FunctionComponent<AnyProps> =>
  withContent(info, useColumnProps, (column) => column.parentElement);
