import type { Room } from '../model/picture-boxes.js';
import type { LayoutContext } from './layout-module.js';

/** The same limit as a grid has. It also keeps justified lines from getting so low that thousands are in view. */
const MAX_LANES = 100;
/** With no breadth, pictures would have no length either, and all of them would be in view. */
const MIN_BREADTH = 40;

/**
 * A row fills its frame. Across the list, a frame's place is a share of the breadth, so that it never sticks out while
 * the list gets narrower. A picture hides its row's background, so an outline shows the selection. The ruler's
 * `flex-basis` has no effect, but has the browser resolve `item-size`. On paper, the rows form a plain grid.
 */
const RULES = `
.pictures .ruler{flex-basis:var(--_item-size)}
.sheet.pictures .stack .frame{display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr)}
.pictures ::slotted([data-index]){place-self:stretch;min-width:0;overflow:clip}
.pictures ::slotted([aria-selected=true]){outline:4px solid var(--_accent);outline-offset:-4px}
.pictures ::slotted([aria-selected=true]:focus-visible){outline:7px double var(--_accent);outline-offset:-7px}
.pictures .frame:not(.parked){position:absolute}
.vertical.pictures .frame:not(.parked){top:0;inset-inline-start:calc(var(--_side)*100%)}
.horizontal.pictures .frame:not(.parked){inset-inline-start:0;top:calc(var(--_side)*100%)}
.sheet.vertical.pictures .stack .frame{width:calc(var(--_breadth)*100%);height:calc(var(--_length)*1px)}
.sheet.horizontal.pictures .stack .frame{height:calc(var(--_breadth)*100%);width:calc(var(--_length)*1px)}
@media print{:host(:state(printing)) .pictures .frame{position:static!important}}`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A style sheet belongs to one document, so an element that is moved to another needs it again. */
function adoptRules(root: ShadowRoot): void {
  const page = root.ownerDocument;
  let sheet = sheets.get(page);
  if (!sheet) {
    sheets.set(page, (sheet = new page.defaultView!.CSSStyleSheet()));
    sheet.replaceSync(RULES);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Returns a function that reads from the ruler how much room the pictures have. The list must be shown. */
export function roomReader([host, , { resolveLength }]: LayoutContext, isHorizontal: boolean): () => Room {
  const root = host.renderRoot as ShadowRoot;
  return () => {
    adoptRules(root);
    const style = getComputedStyle(root.querySelector('.ruler')!);
    const [size, tracks, gap, sideGap] = isHorizontal
      ? [style.height, style.gridTemplateRows, style.columnGap, style.rowGap]
      : [style.width, style.gridTemplateColumns, style.rowGap, style.columnGap];
    const breadth = Math.max(MIN_BREADTH, parseFloat(size) || 0);
    return {
      breadth,
      lanes: Math.min(tracks.split(' ').length, MAX_LANES),
      lineSize: Math.max(resolveLength(style.flexBasis, breadth) ?? 0, breadth / MAX_LANES),
      gap: resolveLength(gap, 0) ?? 0,
      sideGap: resolveLength(sideGap, breadth) ?? 0,
    };
  };
}
