import { type Slottable, takesPlace } from '../../../layout/child-slots.js';
import type { Box } from '../../../dom/local-space.js';
import { AXES, borderBoxOf, margins } from '../../../dom/measure.js';
import { clamp } from '../../../util/numbers.js';
import { keyOf } from '../../../element/saved-state.js';
import type { Board } from '../board.js';
import type { MoveAnimator } from './move-animator.js';
import { Resizer } from './resizer.js';
import type { Place } from '../model/tile-order.js';
import type { TileSizes } from '../model/tile-size.js';
import { type Tile, handDown, orderTiles } from '../tiles.js';

/** One tile, from when it is lifted until it is dropped. It is moved by CSS `order`, which is cheap to try out. */
export class Lift {
  readonly tile: HTMLElement;
  /** The tiles that show, but for this one, in order. */
  others: Tile[] = [];
  /** How many of them come before it. */
  position = 0;
  /** Where they and this one are laid out. */
  boxes = new Map<Element, Box>();
  readonly #board: Board;
  readonly #animator: MoveAnimator;
  readonly #place: Place<Slottable>;
  readonly #sizesBefore: TileSizes;
  #own!: Tile;
  #home = 0;
  /** The CSS `order` that puts it at each position. */
  #orders: number[] = [];
  #resizer: Resizer | undefined;
  #changes = '{}';

  constructor(board: Board, animator: MoveAnimator, tile: HTMLElement) {
    this.#board = board;
    this.#animator = animator;
    this.tile = tile;
    this.#place = board.order.placeOf(tile)!;
    this.#sizesBefore = this.#place.sizes;
    // The panel must not get shorter under the pointer, nor scroll to keep up with some other tile.
    board.node('.hold').style.height = `${this.#contentHeight}px`;
    board.node('.tiles').style.overflowAnchor = 'none';
    this.refresh();
    this.measure();
  }

  get slot(): HTMLSlotElement {
    return this.#own.slot;
  }

  get otherBoxes(): Box[] {
    return this.others.map(({ node }) => this.boxes.get(node as Element)!);
  }

  get resizer(): Resizer {
    return (this.#resizer ??= new Resizer(this.#board, this.#own));
  }

  /** After the panel has been laid out. Returns false if the tile is no longer there. */
  refresh(): boolean {
    const { tiles } = this.#board;
    const own = tiles.find(({ node, isShown }) => node === this.tile && isShown);
    if (!own) return false;
    const isOther = (tile: Tile): boolean => tile !== own && tile.isShown && takesPlace(tile.node);
    const isHome = this.position === this.#home;
    this.#own?.slot.classList.remove('lifted', 'still');
    this.#own = own;
    this.others = tiles.filter(isOther);
    this.#home = tiles.slice(0, tiles.indexOf(own)).filter(isOther).length;
    this.#orders = tiles.flatMap((tile, index) => (isOther(tile) || tile === own ? 2 * index : []));
    own.slot.classList.add('lifted', 'still');
    orderTiles(tiles, true);
    this.tryPosition((this.position = isHome ? this.#home : Math.min(this.position, this.others.length)));
    return true;
  }

  measure(): void {
    this.boxes = this.#animator.boxesOf([this.tile, ...this.others.map(({ node }) => node as Element)]);
  }

  /** Lays it out there, for a moment. */
  tryPosition(position: number): void {
    const order = `${this.#orders[position]! + Math.sign(position - this.#home)}`;
    handDown(this.slot, 'order', order);
    this.#board.node('.placeholder').style.order = order;
  }

  /** With `staysPut`, the tile itself does not glide. */
  moveTo(position: number, staysPut = false): void {
    this.tryPosition((this.position = clamp(0, position, this.others.length)));
    this.#glideFrom(this.boxes, staysPut);
  }

  /** Shows the sizes that the resizer has come to. */
  resize(): void {
    const { changes } = this.resizer;
    if (JSON.stringify(changes) === this.#changes) return;
    const before = this.boxes;
    this.#changes = JSON.stringify(changes);
    this.#setSizes({ ...this.#sizesBefore, ...changes });
    this.#board.layOut();
    this.#glideFrom(before, false);
  }

  /** Drops it, or puts all back. `letGo` comes between measuring and laying out. Returns whether any of it was kept. */
  end(isDrop: boolean, letGo?: () => void): boolean {
    const { slot } = this;
    const board = this.#board;
    this.measure();
    const before = this.boxes;
    letGo?.();
    slot.classList.remove('lifted');
    const isKept = isDrop && this.#report();
    if (!isDrop) this.#setSizes(this.#sizesBefore);
    orderTiles(board.tiles, false);
    board.node('.hold').style.height = '';
    board.layOut();
    this.#glideFrom(before, false);
    // Only now, or the page's own transitions would start from where it was carried.
    slot.classList.remove('still');
    board.node('.tiles').style.overflowAnchor = '';
    return isKept;
  }

  /** Each change is made before its event, so that a listener can `save()`. */
  #report(): boolean {
    const { host, order, reportMove, reportResize } = this.#board;
    const key = keyOf(this.tile);
    if (this.#changes !== '{}' && !reportResize({ key, ...this.resizer.report })) {
      this.#setSizes(this.#sizesBefore);
      return false;
    }
    const isAfter = this.position > this.#home;
    const other = this.others[this.position - (isAfter ? 1 : 0)]?.node;
    // A listener may have taken either away.
    if (this.position === this.#home || !order.placeOf(other!) || !order.placeOf(this.tile)) return true;
    const indexNow = (): number => order.nodes.filter(takesPlace).indexOf(this.tile);
    const from = indexNow();
    const undo = order.move(this.tile, other!, isAfter);
    if (reportMove({ key, from, to: indexNow(), order: host.order })) return true;
    undo();
    this.position = this.#home;
    return this.#changes !== '{}';
  }

  get #contentHeight(): number {
    const container = this.#board.node('.tiles');
    return borderBoxOf(container).height + margins(getComputedStyle(container), AXES.vertical);
  }

  #setSizes(sizes: TileSizes): void {
    this.#place.sizes = sizes;
  }

  #glideFrom(before: Map<Element, Box>, staysPut: boolean): void {
    this.measure();
    if (staysPut) before.delete(this.tile);
    this.#animator.glide(before, this.boxes);
  }
}
