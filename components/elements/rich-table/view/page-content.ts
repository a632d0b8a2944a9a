// The page's own content in a table: in cells, in editors and in the details under a row.
import { type ContentSources, RowContent, type RowTemplate } from '../../../collection/index.js';
import { CONTENT_DISCARD } from '../../table-column/protocol.js';
import { demoteControls } from '../input/cell-controls.js';
import type { Column } from '../model/column.js';

type Render = (item: unknown, index: number, box: HTMLElement) => unknown;

/** What the table's element supplies. */
export interface ContentOwner {
  compile(template: HTMLTemplateElement): RowTemplate;
  lit(): ContentSources['lit'];
  renderDetails(): Render | null;
}

interface ColumnTemplates {
  readonly cells: readonly RowTemplate[];
  readonly editors: readonly RowTemplate[];
}

const NO_TEMPLATES: ColumnTemplates = { cells: [], editors: [] };

/** One element that the page's function or template fills. */
export class ContentBox {
  readonly #element: HTMLElement;
  readonly #content: RowContent;
  readonly #page: PageContent;
  /** The content is rendered again when its function changes, so the wrapper must change only then. */
  #wrapped: { render: Render; renderItem: NonNullable<ContentSources['renderItem']> } | undefined;
  /** The index of the last call, if the function kept its node. It can then get a new index even while it has the focus. */
  #keptAt: number | undefined;

  constructor(element: HTMLElement, page: PageContent) {
    this.#element = element;
    this.#content = new RowContent(element);
    this.#page = page;
  }

  showCell(column: Column, item: unknown, index: number, isFresh: boolean): void {
    const { cells } = this.#page.templatesOf(column);
    // An item that matches none of the templates gets the column's text.
    const hasTemplate = cells.some((template) => template.matches(item));
    const render = column.definition.render ?? (hasTemplate ? null : (): string => column.textOf(item));
    this.show(render, cells, item, index, isFresh);
    demoteControls(this.#element);
  }

  showDetails(item: unknown, index: number, isFresh: boolean): void {
    this.show(this.#page.owner.renderDetails(), this.#page.detailsTemplates, item, index, isFresh);
  }

  show(render: Render | null, templates: readonly RowTemplate[], item: unknown, index: number, isFresh: boolean): void {
    if (render && render !== this.#wrapped?.render)
      this.#wrapped = { render, renderItem: (each, at) => this.#call(render, each, at) };
    if (isFresh || (render && index !== (this.#keptAt ?? index))) this.#content.markStale();
    const [renderItem, lit] = [render && this.#wrapped!.renderItem, this.#page.owner.lit()];
    this.#content.update(
      { renderItem, templates, displayPath: null, itemStyle: null, ...(lit && { lit }) },
      item,
      index,
    );
  }

  dispose(): void {
    this.#content.dispose();
    if (this.#wrapped) this.#element.dispatchEvent(new CustomEvent(CONTENT_DISCARD));
  }

  #call(render: Render, item: unknown, index: number): unknown {
    const result = render(item, index, this.#element);
    this.#keptAt = result && result === this.#element.firstChild ? index : undefined;
    return result;
  }
}

export class PageContent {
  readonly owner: ContentOwner;
  detailsTemplates: readonly RowTemplate[] = [];
  readonly #compiled = new WeakMap<readonly HTMLTemplateElement[], ColumnTemplates>();

  constructor(owner: ContentOwner) {
    this.owner = owner;
  }

  get hasDetails(): boolean {
    return this.detailsTemplates.length > 0 || !!this.owner.renderDetails();
  }

  boxFor(element: HTMLElement): ContentBox {
    return new ContentBox(element, this);
  }

  templatesOf({ definition: { templates } }: Column): ColumnTemplates {
    if (!templates?.length) return NO_TEMPLATES;
    if (!this.#compiled.has(templates)) {
      const compile = (isEditor: boolean): RowTemplate[] =>
        templates.filter((each) => each.hasAttribute('data-editor') === isEditor).map(this.owner.compile);
      this.#compiled.set(templates, { cells: compile(false), editors: compile(true) });
    }
    return this.#compiled.get(templates)!;
  }
}
