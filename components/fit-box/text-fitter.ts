import type { LayoutSteps } from '../foundation/layout-scheduler.js';
import { type Size, resolveLength } from '../foundation/measure.js';
import { SLACK } from '../foundation/numbers.js';
import { finishResizing } from '../foundation/transitions.js';
import { type FitParts, setScrolling } from './fit-parts.js';
import { FontGroup, type Member } from './font-groups.js';
import { FontSearch } from './font-search.js';

export interface TextSettings {
  readonly minFontSize: string | number;
  readonly maxFontSize: string | number;
  readonly multiline: boolean;
}

/** What the styles give the stage before it is first fitted. */
const START = 16;

/** Gives the stage the largest font size that fits the room, or that of its group. */
export class TextFitter implements Member {
  ownSize: number | undefined;
  /** The size on the stage. */
  size = START;
  readonly #tell: () => void;
  readonly #parts: FitParts;
  /** Of the stage and the room. They have no padding, so these give their sizes at least cost. */
  readonly #styles: CSSStyleDeclaration[];
  #isChanging = true;
  #joined: { name: string; group: FontGroup } | undefined;

  constructor(parts: FitParts, tell: () => void) {
    this.#parts = parts;
    this.#styles = [parts.stage, parts.room].map((part) => getComputedStyle(part));
    this.#tell = tell;
  }

  show(size: number): void {
    if (size === this.size) return;
    this.#parts.stage.style.fontSize = `${(this.size = size)}px`;
    this.#isChanging = true;
  }

  announce(): void {
    this.#finishChange();
    this.#tell();
  }

  /** `null` leaves the group. */
  join(name: string | null): void {
    if (name === (this.#joined?.name ?? null)) return;
    this.#joined?.group.leave(this);
    this.#joined = name ? { name, group: FontGroup.join(this.#parts.host.ownerDocument, name, this) } : undefined;
  }

  *fit(settings: TextSettings, isShown: boolean): LayoutSteps {
    if (isShown) yield* this.#search(settings);
    else this.ownSize = undefined;
    const group = this.#joined?.group;
    if (!group) return;
    group.outdate();
    yield 'room';
    const members = group.settle();
    yield;
    for (const member of members) member.announce();
  }

  *#search({ minFontSize, maxFontSize, multiline }: TextSettings): LayoutSteps {
    const [min, max] = [this.#pixels(minFontSize, 'top'), this.#pixels(maxFontSize, 'bottom')];
    const search = new FontSearch(this.ownSize ?? START, Math.max(1, min), max, !multiline);
    let needsWrite = search.size !== this.size || this.#parts.room.hasAttribute('tabindex');
    do {
      if (needsWrite) {
        yield;
        setScrolling(this.#parts, false, false);
        this.show(search.size);
        yield;
      }
      search.report(this.#load(multiline));
      needsWrite = true;
    } while (!search.isDone);
    const { room, stage } = this.#parts;
    const alignment = this.#styles[0]!.textAlign.replace(/^-\w+-|start/, '');
    const [across, down] = search.fits
      ? []
      : [room.scrollWidth > room.clientWidth, room.scrollHeight > room.clientHeight];
    yield;
    if (stage.className !== alignment) stage.className = alignment;
    this.show((this.ownSize = search.size));
    if (!search.fits) setScrolling(this.#parts, across!, down!);
  }

  #finishChange(): void {
    if (this.#isChanging) finishResizing(this.#parts.host, true);
    this.#isChanging = false;
  }

  /** The text's size as a share of the room, on the side where that is greater. */
  #load(multiline: boolean): number {
    const { host } = this.#parts;
    this.#finishChange();
    const [text, space] = this.#styles.map(sizeFrom) as [Size, Size];
    const across = text.width / (space.width + SLACK);
    const down = text.height / (space.height + SLACK);
    // A box whose height follows its text sets no limit, and wrapped text is always as wide as its box.
    const isWidthFree = multiline && across <= 1;
    const isHeightFree = down <= 1 && (space.height - text.height < SLACK || (down > across && isAtMinHeight(host)));
    return Math.max(isWidthFree ? 0 : across, isHeightFree ? 0 : down);
  }

  /** Other units are resolved by way of two properties that have no effect on the strut. */
  #pixels(length: string | number, side: 'top' | 'bottom'): number {
    if (/^[\d.]+px$/.test(`${length}`)) return parseFloat(`${length}`);
    const style = getComputedStyle(this.#parts.strut);
    return resolveLength(style.getPropertyValue(`scroll-padding-${side}`), parseFloat(style.fontSize))!;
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
