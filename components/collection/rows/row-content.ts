import type { RootPart, render } from 'lit/html.js';
import { tryOrReport } from '../../util/report.js';
import { type ItemStyle, applyItemStyle } from './item-style.js';
import { pathReader, toText } from '../../util/path.js';
import type { LitLoader } from './lit-loader.js';
import type { Bind } from '../templates/bindings.js';
import type { RowTemplate } from '../templates/row-template.js';

type RenderItem = (item: unknown, index: number) => unknown;

/** The content of a row that the element fills by itself. */
export interface RowCells {
  /** `isFresh` is true if the item has changed in place. */
  update(item: unknown, index: number, isFresh: boolean): void;
  dispose(): void;
}

export interface ContentSources {
  /** It takes the place of all other sources of content. */
  readonly createCells?: (row: HTMLElement) => RowCells;
  readonly renderItem: RenderItem | null;
  /** It is needed only with `renderItem`. */
  readonly lit?: LitLoader;
  readonly templates: readonly RowTemplate[];
  readonly displayPath: string | null;
  readonly itemStyle: ((item: unknown, index: number) => ItemStyle | null | undefined) | null;
  /** The text between two rows, where they are part of a sentence. */
  readonly separator?: string | undefined;
}

function displayText(item: unknown, displayPath: string | null): string {
  return toText(pathReader(displayPath ?? '')(item));
}

/** Fills one row: from `renderItem`, else from the first template that matches, else with the item's text. */
export class RowContent {
  readonly #row: HTMLElement;
  /** The source of the row's nodes. The nodes are kept for as long as the source stays the same. */
  #origin: RowTemplate | 'callback' | 'text' | undefined;
  #bind: Bind | undefined;
  #cells: RowCells | undefined;
  #rendered: { part: RootPart | undefined; renderItem: RenderItem; index: number; isNode: boolean } | undefined;
  #item: unknown;
  #isOutdated = false;
  #removeStyle: (() => void) | undefined;

  constructor(row: HTMLElement) {
    this.#row = row;
  }

  /** Makes the next update treat even the same item as new. */
  markStale(): void {
    this.#isOutdated = true;
  }

  update(sources: ContentSources, item: unknown, index: number): void {
    tryOrReport(() => this.#fill(sources, item, index));
    this.#isOutdated = false;
    this.#item = item;
    this.#removeStyle?.();
    const { itemStyle } = sources;
    this.#removeStyle = itemStyle ? tryOrReport(() => applyItemStyle(this.#row, itemStyle(item, index))) : undefined;
  }

  dispose(): void {
    this.#cells?.dispose();
    this.#rendered?.part?.setConnected(false);
    this.#rendered = this.#bind = undefined;
  }

  #fill(sources: ContentSources, item: unknown, index: number): void {
    const { createCells, renderItem, templates, displayPath, separator } = sources;
    const row = this.#row;
    if (createCells) return (this.#cells ??= createCells(row)).update(item, index, this.#isOutdated);
    const origin = renderItem ? 'callback' : (templates.find((template) => template.matches(item)) ?? 'text');
    if (origin !== this.#origin) {
      // Firefox and WebKit fire no `change` for a field that is removed, so the page would never get its text.
      if (this.#origin) row.querySelector<HTMLElement>(':focus')?.blur();
      this.#origin = origin;
      this.dispose();
      row.replaceChildren();
      row.toggleAttribute('data-text', origin === 'text');
    }
    if (origin === 'text') this.#showText(displayText(item, displayPath));
    else if (origin === 'callback') this.#call(sources, renderItem!, item, index);
    else if (this.#bind) this.#bind(item, index, this.#isOutdated || !Object.is(item, this.#item));
    else {
      const { fragment, bind } = origin.stamp(separator !== undefined);
      bind(item, index, true);
      this.#bind = bind;
      row.append(fragment);
    }
  }

  /** Unchanged text keeps its node, so that the user's text selection survives. */
  #showText(text: string): void {
    const { firstChild } = this.#row;
    const isSame = firstChild?.nodeType === Node.TEXT_NODE && firstChild.nodeValue === text;
    this.#showNode(isSame ? firstChild : new Text(text));
  }

  #call({ lit, displayPath }: ContentSources, renderItem: RenderItem, item: unknown, index: number): void {
    const last = this.#rendered;
    if (last && !this.#isOutdated && last.renderItem === renderItem && Object.is(this.#item, item)) {
      // A change of index alone does not replace a node in which the user may be typing.
      if (last.index === index || (last.isNode && this.#row.matches(':focus-within'))) return;
    }
    const result = tryOrReport(() => renderItem(item, index));
    const isNode = !!(result as Partial<Node> | undefined)?.nodeType;
    const needsLit = !isNode && result !== null && /object|symbol/.test(typeof result);
    const renderLit = needsLit && lit!.request();
    let part: RootPart | undefined;
    if (renderLit) part = this.#render(renderLit, result, last?.part);
    else if (isNode) this.#showNode(result as Node);
    else if (!needsLit) this.#showText(toText(result));
    // If Lit could not be fetched, the item's text is better than an empty row.
    else if (!lit!.isLoading) this.#showText(displayText(item, displayPath));
    this.#rendered = needsLit && lit!.isLoading ? undefined : { part, renderItem, index, isNode };
  }

  /** This does not use Lit, whose markers would add two nodes to every row. */
  #showNode(node: Node): void {
    this.#rendered?.part?.setConnected(false);
    if (this.#row.firstChild !== node || node.nextSibling) this.#row.replaceChildren(node);
  }

  #render(renderLit: typeof render, result: unknown, part: RootPart | undefined): RootPart {
    // Lit keeps its state on this node, so a row that was emptied starts with no state.
    const renderBefore = (part?.endNode as ChildNode | undefined) ?? new Comment();
    if (!part) this.#row.replaceChildren(renderBefore);
    return renderLit(result, this.#row, { renderBefore });
  }
}
