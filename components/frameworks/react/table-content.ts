import { type ReactNode, createElement, memo, useMemo, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { CellEdit } from '../../elements/table-column/protocol.js';
import type { Portal } from '../portals.js';
import { TablePortals, onPrint, showChanges } from '../table-portals.js';
import type { AnyProps } from './element-component.js';
import { useLayoutEffect } from './layout-effect.js';

type Render = (item: unknown, index: number) => ReactNode;
type RenderEditor = (item: unknown, edit: CellEdit) => ReactNode;

/** A cell keeps its function together with its item, so that a new function is never called with an old item. */
interface CellProps {
  readonly render: Render;
  readonly item: unknown;
  readonly index: number;
}

interface EditorProps {
  readonly render: RenderEditor;
  readonly item: unknown;
  readonly edit: CellEdit;
}

/** The table asks for an editor only once, so the editor finds its newest function in the props. */
type FindEditor = (props: AnyProps) => unknown;

type Content = CellProps | (EditorProps & { readonly find: FindEditor });

/** Turns functions that return React nodes into those that the table takes. Any other value is left for it to check. */
export class TableContent extends TablePortals<Content> {
  /** The table renders its cells again when it gets another function, so each function has one wrapper. */
  readonly #cells = new WeakMap<object, unknown>();

  cell(given: unknown): unknown {
    if (typeof given !== 'function') return given;
    const render = given as Render;
    if (!this.#cells.has(render))
      this.#cells.set(render, (item: unknown, index: number, box: HTMLElement) =>
        this.show(box, { render, item, index }),
      );
    return this.#cells.get(render);
  }

  editor(given: unknown, find: FindEditor): unknown {
    if (typeof given !== 'function') return given;
    return (item: unknown, edit: CellEdit, box: HTMLElement) =>
      this.show(box, { render: given as RenderEditor, item, edit, find });
  }
}

const Cell = memo(function Cell({ render, item, index }: CellProps): ReactNode {
  return render(item, index);
});

/** Here `edit.value` follows `setValue`, so that a field can be controlled by it. */
const Editor = memo(function Editor({ render, item, edit }: EditorProps): ReactNode {
  const [value, setValue] = useState(() => edit.value);
  const controlled = useMemo(
    (): CellEdit => ({
      ...edit,
      value,
      setValue(next) {
        edit.setValue(next);
        setValue(() => next);
      },
    }),
    [edit, value],
  );
  return render(item, controlled);
});

interface ContentProps {
  readonly content: TableContent;
  /** The props of the table or the column that the content belongs to. */
  readonly owner: AnyProps;
  readonly table: () => Element | null | undefined;
}

/** The portals have their own state, so that scrolling renders nothing else. */
export function ContentPortals({ content, owner, table }: ContentProps): ReactNode {
  const [portals, setPortals] = useState<readonly Portal<Content>[]>([]);
  const [applied, setApplied] = useState<AnyProps>();

  // The table and its columns get their props in effects that run after this one. So the next effect waits for one more
  // render, which is still before the paint and before React puts an old value back into a field.
  useLayoutEffect(() => setApplied(owner), [owner]);
  useLayoutEffect(() => {
    if (!applied) return undefined;
    let isOutdated = false;
    const update = (): void => {
      isOutdated = false;
      setPortals(content.read());
    };
    const flush = (): void => void (isOutdated && flushSync(update));
    showChanges(table());
    update();
    // `flushSync` waits for a microtask, because the change may come from a method that an effect has called.
    content.onChange = (): void => {
      if (!isOutdated) queueMicrotask(flush);
      isOutdated = true;
    };
    const stop = onPrint(table(), flush);
    return () => {
      isOutdated = false;
      content.onChange = undefined;
      stop();
    };
  }, [applied, content, table]);

  return portals.map(({ id, container, content: shown }) =>
    createPortal('edit' in shown ? editorOf(shown, owner) : createElement(Cell, shown), container, String(id)),
  );
}

function editorOf({ find, render, item, edit }: Extract<Content, EditorProps>, owner: AnyProps): ReactNode {
  const newest = find(owner);
  return createElement(Editor, {
    item,
    edit,
    render: typeof newest === 'function' ? (newest as RenderEditor) : render,
  });
}
