import { fontOf } from '../../dom/font-samples.js';
import { resolveLength } from '../../dom/lengths.js';
import { AXES, type Size } from '../../dom/measure.js';
import { SIZE_TOLERANCE } from '../../util/numbers.js';
import { animationsWithin, finishSizeTransitions } from '../../dom/transitions.js';
import type { FitParts } from './fit-parts.js';
import { FontGroup, type Member } from './font-groups.js';
import { FontSearch } from './model/font-search.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

/** The font size that the style sheet gives the stage before the first fit. */
const INITIAL_FONT_SIZE = 16;

/** The boxes whose text has a new size, which may have started transitions. */
const changedHosts = new Set<Element>();

function finishTransitions(): void {
  if (changedHosts.size === 0) return;
  finishSizeTransitions(() => animationsWithin(changedHosts));
  changedHosts.clear();
}

/** Gives the stage the largest font size that fits the room, or that of its group. */
export class TextFitter implements Member {
  ownSize: number | undefined;
  /** The font size that the stage has now. */
  size = INITIAL_FONT_SIZE;
  readonly #onChange: () => void;
  readonly #parts: FitParts;
  // The stage and the room have no padding, so their computed styles are the cheapest way to read their sizes.
  readonly #stageStyle: CSSStyleDeclaration;
  readonly #roomStyle: CSSStyleDeclaration;
  /** Whether the room's height seemed to follow the text when it was last read. */
  #followsText = false;
  #min!: () => number;
  #max!: () => number;
  #joined: { name: string; group: FontGroup } | undefined;

  constructor(parts: FitParts, onChange: () => void) {
    this.#parts = parts;
    this.#stageStyle = getComputedStyle(parts.stage);
    this.#roomStyle = getComputedStyle(parts.room);
    this.#onChange = onChange;
  }

  show(size: number): void {
    if (size === this.size) return;
    this.#parts.stage.style.fontSize = `${(this.size = size)}px`;
    changedHosts.add(this.#parts.host);
  }

  notify(): void {
    finishTransitions();
    this.#onChange();
  }

  /** Sets the smallest and largest font size, as CSS lengths. */
  setLimits(min: string, max: string): void {
    this.#min = this.#pixelReader(min, 'scroll-padding-top');
    this.#max = this.#pixelReader(max, 'scroll-padding-bottom');
  }

  /** Joins the group with this name. `null` leaves the current group. */
  join(name: string | null): void {
    if (name === (this.#joined?.name ?? null)) return;
    this.#joined?.group.leave(this);
    this.#joined = name ? { name, group: FontGroup.join(this.#parts.host.ownerDocument, name, this) } : undefined;
  }

  *fit(multiline: boolean, isShown: boolean): LayoutSteps {
    if (isShown && multiline) yield* this.#sampleFonts();
    if (isShown) yield* this.#search(multiline);
    else yield* this.#reset();
    const group = this.#joined?.group;
    if (!group) return;
    group.invalidate();
    yield 'read';
    const members = group.settle();
    yield 'read';
    for (const member of members) member.notify();
  }

  /** Wrapped text can keep its size when a web font arrives, although another font size would then fit. */
  *#sampleFonts(): LayoutSteps {
    const { host, layout, room, stage } = this.#parts;
    const texts = [host, ...host.querySelectorAll('*')].map(
      (element) => [fontOf(getComputedStyle(element)), element.textContent ?? ''] as const,
    );
    yield 'write';
    const { fontSamples } = this.#parts;
    for (const [font, text] of texts) fontSamples.add(font, text);
    fontSamples.write();
    layout.watch([room, stage, fontSamples.element]);
    yield 'measure';
  }

  /** Resets the font size, because a box with no width is still as high as its text. */
  *#reset(): LayoutSteps {
    this.ownSize = undefined;
    yield 'write';
    this.#parts.setScrolling(false, false);
    this.show(INITIAL_FONT_SIZE);
    yield 'measure';
    finishTransitions();
  }

  *#search(multiline: boolean): LayoutSteps {
    // The initial size is also new to the children, so it may start transitions.
    if (this.ownSize === undefined) changedHosts.add(this.#parts.host);
    const search = new FontSearch(this.ownSize ?? INITIAL_FONT_SIZE, Math.max(1, this.#min()), this.#max(), !multiline);
    let needsWrite = search.size !== this.size || this.#parts.isScrolling;
    let space: Size;
    do {
      if (needsWrite) {
        yield 'write';
        this.#parts.setScrolling(false, false);
        this.show(search.size);
        yield 'measure';
      }
      finishTransitions();
      space = sizeFrom(this.#roomStyle);
      search.report(this.#load(space, multiline));
      needsWrite = true;
    } while (!search.isDone);
    const { layout, room, stage } = this.#parts;
    // The result holds for the room of the last trial. A height that the text is about to change is no input.
    layout.dependOn(room, AXES.horizontal, space.width);
    if (!this.#followsText || (search.size === this.size && !this.#joined))
      layout.dependOn(room, AXES.vertical, space.height);
    const alignment = this.#stageStyle.textAlign.replace(/^-\w+-|start/, '');
    const across = !search.fits && room.scrollWidth > room.clientWidth;
    const down = !search.fits && room.scrollHeight > room.clientHeight;
    yield 'write';
    if (stage.className !== alignment) stage.className = alignment;
    this.show((this.ownSize = search.size));
    this.#parts.setScrolling(across, down);
  }

  /** Returns the size of the text divided by the available size, on the axis where that ratio is larger. */
  #load(space: Size, multiline: boolean): number {
    const { host } = this.#parts;
    const text = sizeFrom(this.#stageStyle);
    const across = text.width / (space.width + SIZE_TOLERANCE);
    const down = text.height / (space.height + SIZE_TOLERANCE);
    // A box whose height follows its text sets no limit, and wrapped text is always as wide as its box.
    const isWidthFree = multiline && across <= 1;
    const isHeightFree =
      down <= 1 && (space.height - text.height < SIZE_TOLERANCE || (down > across && isAtMinHeight(host)));
    this.#followsText = isHeightFree;
    return Math.max(isWidthFree ? 0 : across, isHeightFree ? 0 : down);
  }

  /** The browser converts other units to pixels, through a property that has no effect on the strut. */
  #pixelReader(length: string, property: string): () => number {
    if (/^[\d.]+px$/.test(length)) return () => parseFloat(length);
    const { strut } = this.#parts;
    const style = getComputedStyle(strut);
    strut.style.setProperty(property, length);
    return () => resolveLength(style.getPropertyValue(property), parseFloat(style.fontSize))!;
  }
}

const sizeFrom = ({ width, height }: CSSStyleDeclaration): Size => ({
  width: parseFloat(width),
  height: parseFloat(height),
});

function isAtMinHeight(host: Element): boolean {
  const { height, minHeight } = getComputedStyle(host);
  return height === minHeight;
}
