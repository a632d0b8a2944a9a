import type { Point } from '../../dom/local-space.js';
import type { MessagesController } from '../../i18n/messages-controller.js';
import type { Traces } from './data/traces.js';
import type { Cursor } from './view/cursor.js';
import type { Viewport } from './view/viewport.js';
import type { Wording } from './view/wording.js';
import type { plotMessages } from './messages.js';

/** What a plot's input and display work with. */
export interface Parts {
  readonly traces: Traces;
  readonly viewport: Viewport;
  readonly cursor: Cursor;
  readonly messages: MessagesController<typeof plotMessages>;
  wording(): Wording;
  isZoomable(): boolean;
  toLocal(client: Point): Point;
  /** As `Viewport.move`, and shows the result. */
  move(factor: number, about: Point, to?: Point): boolean;
  fit(): void;
  showCursor(): void;
  say(...sentences: string[]): void;
}
