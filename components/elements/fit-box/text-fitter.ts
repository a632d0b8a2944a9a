import type { LayoutSteps } from '../../layout/layout-scheduler.js';
import { type Size, resolveLength } from '../../dom/measure.js';
import { SLACK } from '../../util/numbers.js';
import { animationsWithin, finishResizing } from '../../dom/transitions.js';
import type { FitParts } from './fit-parts.js';
import { FontGroup, type Member } from './font-groups.js';
import { FontSearch } from './font-search.js';

/** What the styles give the stage before it is first fitted. */
const START = 16;

/** The boxes whose text has a new size, which may have started transitions. */
const changing = new Set<Element>();

function finishChanges(): void {
  if (changing.size === 0) return;
  finishResizing(() => animationsWithin(changing));
  changing.clear();
}

/** Gives the stage the largest font size that fits the room, or that of its group. */
export class TextFitter implements Member {
  ownSize: number | undefined;
  /** The size on the stage. */
  size = START;
  readonly #tell: () => void;
  readonly #parts: FitParts;
  // The stage and the room have no padding, so these give their sizes at least cost.
  readonly #stageStyle: CSSStyleDeclaration;
  readonly #roomStyle: CSSStyleDeclaration;
  /** Whether the room's height seemed to follow the text when it was last read. */
  #followsText = false;
  #min!: () => number;
  #max!: () => number;
  #joined: { name: string; group: FontGroup } | undefined;

  constructor(parts: FitParts, tell: () => void) {
    this.#parts = parts;
    this.#stageStyle = getComputedStyle(parts.stage);
    this.#roomStyle = getComputedStyle(parts.room);
    this.#tell = tell;
  }

  show(size: number): void {
    if (size === this.size) return;
    this.#parts.stage.style.fontSize = `${(this.size = size)}px`;
    changing.add(this.#parts.host);
    if (this.#followsText) this.#parts.fittedTo = { width: this.#parts.fittedTo.width };
  }

  announce(): void {
    finishChanges();
    this.#tell();
  }

  /** Takes CSS lengths. */
  limit(min: string, max: string): void {
    this.#min = this.#pixelReader(min, 'scroll-padding-top');
    this.#max = this.#pixelReader(max, 'scroll-padding-bottom');
  }

  /** `null` leaves the group. */
  join(name: string | null): void {
    if (name === (this.#joined?.name ?? null)) return;
    this.#joined?.group.leave(this);
    this.#joined = name ? { name, group: FontGroup.join(this.#parts.host.ownerDocument, name, this) } : undefined;
  }

  *fit(multiline: boolean, isShown: boolean): LayoutSteps {
    if (isShown) yield* this.#search(multiline);
    else yield* this.#forget();
    const group = this.#joined?.group;
    if (!group) return;
    group.outdate();
    yield 'room';
    const members = group.settle();
    yield;
    for (const member of members) member.announce();
  }

  /** A box with no width is still as high as its text. */
  *#forget(): LayoutSteps {
    this.ownSize = undefined;
    yield;
    this.#parts.setScrolling(false, false);
    this.show(START);
    yield;
    finishChanges();
  }

  *#search(multiline: boolean): LayoutSteps {
    // The size that it starts from is new to its children too.
    if (this.ownSize === undefined) changing.add(this.#parts.host);
    const search = new FontSearch(this.ownSize ?? START, Math.max(1, this.#min()), this.#max(), !multiline);
    let needsWrite = search.size !== this.size || this.#parts.isScrolling;
    do {
      if (needsWrite) {
        yield;
        this.#parts.setScrolling(false, false);
        this.show(search.size);
        yield;
      }
      search.report(this.#load(multiline));
      needsWrite = true;
    } while (!search.isDone);
    const { room, stage } = this.#parts;
    const alignment = this.#stageStyle.textAlign.replace(/^-\w+-|start/, '');
    const across = !search.fits && room.scrollWidth > room.clientWidth;
    const down = !search.fits && room.scrollHeight > room.clientHeight;
    yield;
    if (stage.className !== alignment) stage.className = alignment;
    this.show((this.ownSize = search.size));
    this.#parts.setScrolling(across, down);
  }

  /** The text's size as a share of the room, on the side where that is greater. */
  #load(multiline: boolean): number {
    const { host } = this.#parts;
    finishChanges();
    const text = sizeFrom(this.#stageStyle);
    const space = sizeFrom(this.#roomStyle);
    const across = text.width / (space.width + SLACK);
    const down = text.height / (space.height + SLACK);
    // A box whose height follows its text sets no limit, and wrapped text is always as wide as its box.
    const isWidthFree = multiline && across <= 1;
    const isHeightFree = down <= 1 && (space.height - text.height < SLACK || (down > across && isAtMinHeight(host)));
    this.#parts.fittedTo = space;
    this.#followsText = isHeightFree;
    return Math.max(isWidthFree ? 0 : across, isHeightFree ? 0 : down);
  }

  /** Other units are resolved by way of a property that has no effect on the strut. */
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
