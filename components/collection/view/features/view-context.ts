import type { Arrangement, Parts } from '../../arrangement.js';
import type { RowLayout } from '../../layout/row-layout.js';
import type { Rows } from '../../rows/rows.js';
import type { Direction } from '../direction.js';
import type { RowStack } from '../row-stack.js';
import type { PortListener, ScrollPort, View } from '../scroll-port.js';
import type { Scrollbar } from '../scrollbar.js';

/** What a window gives to the code in this folder. Importing a value instead would split the first download. */
export interface ViewContext {
  readonly parts: Parts;
  readonly arrangement: Arrangement;
  readonly direction: Direction;
  readonly listener: PortListener;
  readonly rows: Rows;
  readonly port: ScrollPort;
  readonly layout: RowLayout;
  readonly stack: RowStack;
  readonly scrollbar: Scrollbar;
  maxScrollStep(view: View): number;
}
