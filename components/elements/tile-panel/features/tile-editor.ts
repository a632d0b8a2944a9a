import { type TemplateResult, html } from 'lit';
import { announce, liveRegion, nameOf } from '../../../a11y/announce.js';
import { takesPlace } from '../../../layout/child-slots.js';
import { DragController, type Gesture, type Grab, dragHolder } from '../../../input/drag.js';
import { ARROWS, hasCommandKey, isTaken, keepsItsKeys } from '../../../input/keys.js';
import { LentAttribute } from '../../../a11y/lent-attribute.js';
import { type Point, placeAt } from '../../../dom/local-space.js';
import { keyOf } from '../../../element/saved-state.js';
import { encloses, focusedElement, isRightToLeft } from '../../../dom/tree.js';
import { MessagesController } from '../../../i18n/messages-controller.js';
import type { Board } from '../board.js';
import { tileMessages } from '../messages.js';
import { MoveAnimator } from './move-animator.js';
import { Carry } from './tile-drag.js';
import { Grip } from './grip.js';
import { positionInNextLine } from '../model/drop-position.js';
import { Lift } from './lifted-tile.js';
import { isHandle, pathInside, readPress } from './tile-press.js';

/** Lets the user move and resize tiles, by pointer and by keyboard. */
export class TileEditor {
  /** The panel renders this after its own nodes. */
  readonly template: TemplateResult = html`${dragHolder}${liveRegion}`;
  readonly animator: MoveAnimator;
  readonly #board: Board;
  readonly #messages: MessagesController<typeof tileMessages>;
  readonly #drag: DragController;
  readonly #grip: Grip;
  readonly #tabIndex = new LentAttribute('tabindex');
  readonly #role = new LentAttribute('role');
  readonly #description = new LentAttribute('aria-description');
  #lift: Lift | undefined;
  #carry: Carry | undefined;
  #hasRefreshed = false;

  /** The panel may not have rendered yet, so the constructor must not look for its nodes. */
  constructor(board: Board) {
    const { host } = board;
    const rest = (): void => this.#showGripOn(this.#focusedTile);
    this.#board = board;
    this.#messages = new MessagesController(host, tileMessages);
    this.animator = new MoveAnimator(board);
    this.#grip = new Grip(board, this.animator);
    this.#drag = new DragController(host, (press) => this.#grabAt(press));
    host.addController({ hostDisconnected: () => (this.cancel(), this.#describe([])) });
    host.addEventListener('keydown', (event) => this.#onKeyDown(event));
    // A tile that is a button would be pressed by the Space that lifts it.
    host.addEventListener('keyup', (event) => event.key === ' ' && this.#tileToLift(event) && event.preventDefault());
    host.addEventListener('focusin', rest);
    host.addEventListener('focusout', () => this.#drag.isDragging || this.#end(false));
    host.addEventListener('pointerleave', rest);
    host.renderRoot.addEventListener('pointerover', (event) => {
      const isOverTiles = event.composedPath().includes(board.node('.tiles'));
      if (isOverTiles && (event as PointerEvent).pointerType !== 'touch') this.#showGripOn(this.#tileOf(event));
    });
  }

  get lifted(): Element | undefined {
    return this.#lift?.tile;
  }

  /** Call it before the room is read, and `refresh` afterwards. */
  prepare(): void {
    this.#grip.park();
  }

  /** Call it whenever the tiles may have come, gone or moved. */
  refresh(hasChanged: boolean): void {
    const { host, tiles } = this.#board;
    const isOn = host.reorderable || host.resizable;
    if (this.#lift && !(isOn && this.#lift.refresh())) this.cancel();
    this.#drag.enable(isOn);
    this.#lift?.measure();
    this.#carry?.refresh();
    if (hasChanged) this.#describe(isOn ? tiles.map(({ node }) => node).filter(takesPlace) : []);
    // The pointer or the focus may have entered a tile while this code was loading.
    this.#grip.showOn(this.#hasRefreshed ? this.#grip.tile : (this.#hoveredTile ?? this.#focusedTile));
    this.#hasRefreshed = true;
  }

  cancel(): void {
    this.#drag.cancel();
    this.#end(false);
  }

  get #hoveredTile(): HTMLElement | undefined {
    return this.#board.host.querySelector<HTMLElement>(':scope > :hover') ?? undefined;
  }

  get #focusedTile(): HTMLElement | undefined {
    const { host } = this.#board;
    let focused = (host.getRootNode() as Document).activeElement;
    while (focused && focused.parentNode !== host) focused = focused.parentElement;
    return (focused as HTMLElement | null) ?? undefined;
  }

  /** 1 where tiles run to the right. */
  get #forwards(): number {
    return isRightToLeft(this.#board.host) ? -1 : 1;
  }

  #describe(all: readonly Element[]): void {
    const tiles = all.filter((tile) => !keepsItsKeys(tile));
    const lend = (attribute: LentAttribute, value: string, to = tiles): void =>
      attribute.lend(to.flatMap((tile) => (attribute.original(tile) === null ? [[tile, value] as const] : [])));
    const isGeneric = ({ localName }: Element): boolean => /^(div|span|section)$/.test(localName);
    lend(this.#tabIndex, '0');
    lend(this.#role, 'group', tiles.filter(isGeneric));
    lend(this.#description, this.#messages.get('liftKeys'));
  }

  #showGripOn(tile: HTMLElement | undefined): void {
    if (!this.#lift) this.#grip.showOn(tile);
  }

  #tileOf(event: Event): HTMLElement | undefined {
    const child = event.composedPath().find((node) => (node as Node).parentNode === this.#board.host) as
      Node | undefined;
    return child && takesPlace(child) ? child : undefined;
  }

  #grabAt(press: PointerEvent): Grab | undefined {
    const { host } = this.#board;
    const isOnGrip = press.composedPath().includes(this.#grip.element);
    const tile = isOnGrip ? this.#grip.tile : this.#tileOf(press);
    this.cancel();
    if (!tile) return undefined;
    const focuses = encloses(tile, focusedElement(tile)) && isOnGrip ? undefined : tile;
    const kind = isOnGrip ? undefined : readPress(press, tile);
    if (isOnGrip || (host.resizable && kind === 'body' && this.#grip.isInCorner(tile, press))) {
      const cursor = this.#forwards > 0 ? 'nwse-resize' : 'nesw-resize';
      return { cursor, focuses, scrolls: host, isHandle: isOnGrip, start: (at) => this.#startResizing(tile, at) };
    }
    if (!kind || !host.reorderable) return undefined;
    return {
      cursor: 'grabbing',
      focuses,
      scrolls: host,
      isHandle: kind === 'handle',
      selectsIn: kind === 'text' ? tile : undefined,
      start: (at) => this.#startCarrying(tile, at),
    };
  }

  #begin(tile: HTMLElement): Lift | undefined {
    this.#board.layOut();
    const isThere = this.#board.tiles.some(({ node, isShown }) => node === tile && isShown);
    return (this.#lift = isThere ? new Lift(this.#board, this.animator, tile) : undefined);
  }

  #gesture(move: Gesture['move']): Gesture {
    return { move, drop: () => this.#end(true), cancel: () => this.#end(false) };
  }

  #startCarrying(tile: HTMLElement, press: Point): Gesture | undefined {
    const lift = this.#begin(tile);
    if (!lift) return undefined;
    this.#grip.showOn(undefined);
    this.#carry = new Carry(this.#board, this.animator, lift, press);
    return this.#gesture((pointer) => this.#carry?.move(pointer));
  }

  #startResizing(tile: HTMLElement, press: Point): Gesture | undefined {
    const lift = this.#begin(tile);
    if (!lift) return undefined;
    const start = this.animator.space.pointOf(press);
    this.#grip.showOn(tile);
    return this.#gesture((pointer) => {
      const { x, y } = this.animator.space.pointOf(pointer);
      lift.resizer.growTo({ x: (x - start.x) * this.#forwards, y: y - start.y });
      lift.resize();
    });
  }

  #end(isDrop: boolean): void {
    const [lift, carry] = [this.#lift, this.#carry];
    if (!lift) return;
    const { host } = this.#board;
    const messages = this.#messages;
    const name = nameOf(lift.tile) || keyOf(lift.tile);
    this.#lift = this.#carry = undefined;
    if (lift.end(isDrop, () => carry?.letGo())) announce(host, messages.get('dropped', { name }), this.#where(lift));
    else announce(host, messages.get('cancelled', { name }));
    this.#grip.showOn(lift.tile);
  }

  #where({ position, others }: Lift): string {
    return this.#messages.get('atPosition', { position: position + 1, count: others.length + 1 });
  }

  /** The tile that a key is pressed on, itself or its handle. */
  #tileToLift(event: KeyboardEvent): HTMLElement | undefined {
    const { host } = this.#board;
    const tile = this.#tileOf(event);
    if (!tile || isTaken(event) || hasCommandKey(event) || event.altKey) return undefined;
    const [target = tile] = pathInside(event, tile);
    const isOwn = (target === tile || isHandle(target)) && !keepsItsKeys(target);
    return isOwn && (host.reorderable || host.resizable) ? tile : undefined;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tile = this.#tileToLift(event);
    const { key } = event;
    if (!tile || this.#drag.isDragging) return;
    if (!this.#lift && key !== ' ') return;
    if (key === ' ' && event.repeat) return event.preventDefault();
    if (!this.#lift) this.#liftByKey(tile);
    else if (/^( |Enter|Escape)$/.test(key)) this.#end(key !== 'Escape');
    else if (ARROWS[key] || /^(Home|End)$/.test(key)) this.#step(this.#lift, event);
    else return;
    event.preventDefault();
    this.#reveal(tile);
  }

  #liftByKey(tile: HTMLElement): void {
    const { host } = this.#board;
    const messages = this.#messages;
    const lift = this.#begin(tile);
    if (!lift) return;
    announce(
      host,
      messages.get('lifted', { name: nameOf(tile) || keyOf(tile) }),
      this.#where(lift),
      host.reorderable ? messages.get('moveKeys') : '',
      host.resizable ? messages.get('resizeKeys') : '',
      messages.get('dropKeys'),
    );
  }

  #step(lift: Lift, { key, shiftKey }: KeyboardEvent): void {
    const { host } = this.#board;
    const messages = this.#messages;
    const { x = 0, y = 0 } = ARROWS[key] ?? {};
    const along = x * this.#forwards;
    if (shiftKey && host.resizable) {
      lift.resizer.step({ x: along, y });
      lift.resize();
      const [{ width, height }, box] = [lift.resizer.report, lift.boxes.get(lift.tile)!];
      const size = { width: width ?? `${Math.round(box.width)}px`, height: height ?? `${Math.round(box.height)}px` };
      announce(host, messages.get('atSize', size));
    } else if (!shiftKey && host.reorderable) {
      if (y) lift.moveTo(positionInNextLine(lift.position, lift.boxes.get(lift.tile)!, lift.otherBoxes, y));
      else lift.moveTo(along ? lift.position + along : key === 'Home' ? 0 : Infinity);
      announce(host, this.#where(lift));
    }
    this.#grip.showOn(lift.tile);
  }

  /** Scrolls to where it will be at rest, as it may still be gliding. */
  #reveal(tile: HTMLElement): void {
    const marker = this.#board.node('.marker');
    if (tile.parentNode !== this.#board.host) return;
    placeAt(marker, this.animator.boxOf(tile));
    marker.hidden = false;
    marker.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    marker.hidden = true;
  }
}
