// Finds the text that a child shows now, and the width that it needs in addition to that text.
import { AXES, borderBoxSize, margins, paddingAndBorder } from '../../dom/measure.js';

/** The width reserved for a field's spin buttons, list arrow or clear button, which no API can measure. */
const FIELD_BUTTON = 24;
const CARET = 2;
const FIELD = 'input:not([type=button], [type=submit], [type=reset])';

export const collapseWhitespace = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim();

export interface ShownText {
  /** The element whose font the text is in. */
  readonly holder: Element;
  /** The texts that the child's own width comes from. */
  readonly texts: string[];
}

/** `isLabel` picks the element that holds the value, if other text, such as an icon's, is beside it. */
export function shownTextOf(child: Element, isLabel: (holder: Element, text: string) => boolean): ShownText {
  if (child.matches(FIELD)) return { holder: child, texts: [] };
  if (child.localName === 'input')
    return { holder: child, texts: [collapseWhitespace((child as HTMLInputElement).value)] };
  if (child.localName === 'select') {
    const { options, selectedOptions } = child as HTMLSelectElement;
    const followsChoice = getComputedStyle(child).getPropertyValue('field-sizing') === 'content';
    return {
      holder: child,
      texts: [...(followsChoice ? selectedOptions : options)].map(({ label }) => collapseWhitespace(label)),
    };
  }
  const walker = child.ownerDocument.createTreeWalker(child, NodeFilter.SHOW_TEXT);
  const parts = new Map<Element, string>();
  let whole = '';
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode as Text;
    if (
      !parentElement!.checkVisibility() ||
      (parentElement !== child && getComputedStyle(parentElement!).position === 'absolute')
    )
      continue;
    whole += data;
    parts.set(parentElement!, (parts.get(parentElement!) ?? '') + data);
  }
  const longestFirst = [...parts]
    .map(([holder, text]) => ({ holder, texts: [collapseWhitespace(text)] }))
    .sort((a, b) => b.texts[0]!.length - a.texts[0]!.length);
  const label = longestFirst.find(({ holder, texts }) => texts[0] && isLabel(holder, texts[0]));
  return label ?? { holder: longestFirst[0]?.holder ?? child, texts: [collapseWhitespace(whole)] };
}

/**
 * Returns the width of the padding, border, margin, icons and arrow. The child must have its natural width, of which
 * `textWidth` is text.
 */
export function extraWidthOf(child: Element, textWidth: number): number {
  const axis = AXES.horizontal;
  const style = getComputedStyle(child);
  const frame = paddingAndBorder(style, axis);
  const hasButton = child.matches('[type=number], [type=search], [list]');
  const isField = child.matches(FIELD);
  const own = isField ? frame + CARET + (hasButton ? FIELD_BUTTON : 0) : borderBoxSize(child, axis, style) - textWidth;
  return Math.max(frame, own) + margins(style, axis);
}
