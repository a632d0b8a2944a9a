import { copyStyles } from '../../../dom/copy-styles.js';
import { type Box, type Point, centreOf } from '../../../dom/local-space.js';
import { type Size, borderBoxOf } from '../../../dom/measure.js';
import type { Board } from '../board.js';
import type { MoveAnimator } from './move-animator.js';
import { positionFor } from '../model/drop-position.js';
import type { Lift } from './lifted-tile.js';

/** A move can bring another tile under the pointer, and so a better place. */
const MAX_MOVES = 3;

/** Keeps a lifted tile under the pointer. It is fixed, so nothing clips it, and a placeholder holds its room. */
export class Carry {
  readonly #board: Board;
  readonly #animator: MoveAnimator;
  readonly #lift: Lift;
  readonly #placeholder: HTMLElement;
  readonly #size: Size;
  /** From the pointer to the tile's centre. */
  readonly #hold: Point;
  /** Each is learnt by laying the panel out. */
  readonly #rooms = new Map<number, Box>();
  #slot: HTMLSlotElement | undefined;
  #shift: Point = { x: 0, y: 0 };
  #pointer: Point;

  constructor(board: Board, animator: MoveAnimator, lift: Lift, press: Point) {
    const { space } = animator;
    const [centre, pointer] = [centreOf(space.boxOf(lift.tile)), space.pointOf(press)];
    this.#board = board;
    this.#animator = animator;
    this.#lift = lift;
    this.#pointer = press;
    this.#hold = { x: centre.x - pointer.x, y: centre.y - pointer.y };
    this.#size = borderBoxOf(lift.tile);
    this.#placeholder = board.node('.placeholder');
    animator.stop(lift.tile);
    copyStyles(lift.tile, this.#placeholder, /^(margin-(top|right|bottom|left)|grid-(row|column)-(start|end))$/);
    this.#placeholder.hidden = false;
    this.refresh();
  }

  /** After the panel has been laid out, when the tile may have another slot. */
  refresh(): void {
    const { slot } = this.#lift;
    const { width, height } = this.#size;
    this.#leaveSlot();
    this.#slot = slot;
    slot.classList.add('carried');
    Object.assign(slot.style, { minWidth: `${width}px`, minHeight: `${height}px` });
    Object.assign(slot.style, { maxWidth: `${width}px`, maxHeight: `${height}px` });
    Object.assign(this.#placeholder.style, {
      // A little less, or rounding could push it to the next line.
      width: this.#board.area.columnCount ? '' : slot.style.width || `${width - 0.02}px`,
      height: `${height}px`,
      ...(slot.style.gridColumn && { gridColumn: slot.style.gridColumn }),
    });
    this.#shift = { x: 0, y: 0 };
    this.#rooms.clear();
    this.move(this.#pointer);
  }

  move(client: Point): void {
    const lift = this.#lift;
    const { space } = this.#animator;
    const pointer = space.pointOf((this.#pointer = client));
    const centre = { x: pointer.x + this.#hold.x, y: pointer.y + this.#hold.y };
    // By the difference, as what it is fixed to may be scaled or may have scrolled.
    const shown = centreOf(space.boxOf(lift.tile));
    this.#shift = { x: this.#shift.x + centre.x - shown.x, y: this.#shift.y + centre.y - shown.y };
    this.#slot!.style.translate = `${this.#shift.x}px ${this.#shift.y}px`;

    const roomAt = (position: number): Box => this.#roomAt(position);
    for (let count = 0; count < MAX_MOVES; count++) {
      const position = positionFor({ position: lift.position, pointer, centre, others: lift.otherBoxes, roomAt });
      if (position === lift.position) return lift.tryPosition(position);
      lift.moveTo(position, true);
    }
  }

  letGo(): void {
    this.#leaveSlot();
    this.#placeholder.hidden = true;
  }

  #roomAt(position: number): Box {
    if (!this.#rooms.has(position)) {
      this.#lift.tryPosition(position);
      this.#rooms.set(position, this.#animator.space.boxOf(this.#placeholder));
    }
    return this.#rooms.get(position)!;
  }

  #leaveSlot(): void {
    this.#slot?.classList.remove('carried');
    Object.assign(this.#slot?.style ?? {}, { minWidth: '', minHeight: '', maxWidth: '', maxHeight: '', translate: '' });
  }
}
