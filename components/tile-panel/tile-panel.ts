import { type TemplateResult, html } from 'lit';
import { assignSlots, slottableChildren } from '../foundation/child-slots.js';
import { ChildrenController } from '../foundation/children-controller.js';
import { MullionElement } from '../foundation/element.js';
import { gauge, gaugeStyles } from '../foundation/gauge.js';
import { LayoutController } from '../foundation/layout-controller.js';
import type { LayoutSteps } from '../foundation/layout-scheduler.js';
import { AXES, borderBoxSize, hasBox, paddingAndBorder } from '../foundation/measure.js';
import { sum } from '../foundation/numbers.js';
import { setting } from '../foundation/setting.js';
import { count, flag, length } from '../foundation/value-types.js';
import { styles } from './tile-panel.styles.js';
import { TILE_SETTINGS, type Tile, readTile, sizeTiles } from './tiles.js';

export interface TilePanelEvents {
  'columns-change': { count: number };
}

const gapCss = (computed: string): string => (computed === 'normal' ? '0px' : computed);

/**
 * Tiles in wrapping lines. A tile's size is a share of the panel's visible area, a length, or whole elastic columns.
 *
 * @tag tile-panel
 * @slot - The tiles. Each may have `data-width`, `data-height`, `data-span` and `data-row-span`.
 * @fires {CustomEvent<{ count: number }>} columns-change - `columnCount` changed.
 */
export class TilePanel extends MullionElement<TilePanelEvents> {
  /** @internal */
  static override styles = [gaugeStyles, styles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** A CSS length. With it, the tiles sit in as many equal columns, at least this wide, as fill the panel. */
  @setting(length) columnWidth: string | number | null = null;

  /** The most columns that there may be. */
  @setting(count) maxColumns: number | null = null;

  /** In columns, later tiles fill earlier holes. */
  @setting(flag) dense: boolean = false;

  readonly #layout = new LayoutController(this, () => this.#arrange());
  #columnCount = 0;

  constructor() {
    super();
    new ChildrenController(this, TILE_SETTINGS, this.#layout.invalidate);
  }

  /** How many columns there are; 0 without `column-width`. */
  get columnCount(): number {
    return this.#columnCount;
  }

  protected override render(): TemplateResult {
    return html`<div class="own-height"></div>
      <div class="strut"></div>
      <div class="bare-columns"><div></div></div>
      <div class="tiles ${this.columnWidth ? 'columns' : ''} ${this.dense ? 'dense' : ''}"></div>
      ${gauge}`;
  }

  protected override updated(): void {
    assignSlots(this.node('.tiles'), slottableChildren(this));
  }

  *#arrange(): LayoutSteps {
    const container = this.node('.tiles');
    const bare = this.node('.bare-columns');
    const children = slottableChildren(this);
    const slots = assignSlots(container, children);
    this.#layout.watch([this, this.node('.own-height'), this.node('.gauge'), bare.firstElementChild!]);
    yield;

    if (!hasBox(this)) return;
    const style = getComputedStyle(this);
    const [columnGap, rowGap] = [gapCss(style.columnGap), gapCss(style.rowGap)];
    const padding = [style.paddingTop, style.paddingBottom];
    const tiles = children.map((child, index) => readTile(this, child, slots[index]!));
    yield;

    // The container clips, and reaches over the panel's padding so that shadows there still show.
    container.style.paddingBlock = padding.join(' ');
    container.style.marginBlock = padding.map((side) => `-${side}`).join(' ');
    container.style.gridTemplateColumns = bare.style.gridTemplateColumns = this.#columnTracks(columnGap);
    this.node('.strut').style.gridTemplateColumns = this.#preferredWidth(tiles, columnGap);
    yield 'room';

    // Sizing the tiles can bring a scrollbar, which changes the area that they were sized for.
    let area = this.#readArea(style);
    for (let attempt = 0; attempt < 3; attempt++) {
      yield;
      sizeTiles(tiles, { ...area, columnGap, rowGap });
      yield 'room';
      const sizedFor = area;
      area = this.#readArea(style);
      if (area.columnCount === sizedFor.columnCount && area.height === sizedFor.height) break;
    }

    const { columnCount } = area;
    if (columnCount === this.#columnCount) return;
    this.#columnCount = columnCount;
    this.emit('columns-change', { count: columnCount });
  }

  #readArea(style: CSSStyleDeclaration): { columnCount: number; height: number } {
    const tracks = getComputedStyle(this.node('.bare-columns')).gridTemplateColumns;
    return { columnCount: this.columnWidth ? tracks.split(' ').length : 0, height: this.#visibleHeight(style) };
  }

  #columnTracks(gap: string): string {
    if (!this.columnWidth) return '';
    // Columns too wide for one more to fit; a little less than their share, or rounding could lose the last.
    const cap = this.maxColumns ? `(100% + ${gap}) / ${this.maxColumns} - ${gap} - 0.02px` : '0px';
    return `repeat(auto-fill, minmax(min(100%, max(1px, ${this.columnWidth}, ${cap})), 1fr))`;
  }

  /** What a panel that is sized by its content asks for: a column for every tile, up to `max-columns`. */
  #preferredWidth(tiles: readonly Tile[], gap: string): string {
    const columns = Math.min(
      this.maxColumns ?? Infinity,
      sum(tiles.map(({ isShown, span = 1 }) => (isShown ? span : 0))),
    );
    return this.columnWidth && columns ? `minmax(0, calc((${this.columnWidth} + ${gap}) * ${columns} - ${gap}))` : '';
  }

  /** Never the height that the tiles give the panel: shares of that would feed on themselves. */
  #visibleHeight(style: CSSStyleDeclaration): number {
    const own = borderBoxSize(this.node('.own-height'), AXES.vertical);
    const limit = [style.maxHeight, style.minHeight].find((size) => size.endsWith('px') && parseFloat(size) > 0);
    if (own > 0 || !limit) return own;
    return Math.max(
      0,
      parseFloat(limit) - (style.boxSizing === 'border-box' ? paddingAndBorder(style, AXES.vertical) : 0),
    );
  }
}
