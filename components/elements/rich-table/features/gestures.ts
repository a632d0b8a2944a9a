// What a table needs only once the user has come to it: changing columns, selecting cells, the clipboard, and speech.
import { dragHolder } from '../../../input/drag.js';
import { dragStyles } from '../../../input/drag.styles.js';
import { tableMessages } from '../messages.js';
import type { TableParts } from '../parts.js';
import { CellClipboard, type ClipboardOwner } from './cell-clipboard.js';
import { ColumnCommands } from './column-commands.js';
import { ColumnDrag } from './column-drag.js';
import { listenForColumnKeys } from './column-keys.js';
import { speakRowStates } from './row-speech.js';
import { showCutText } from './cut-text.js';

export { CellSelection } from './cell-selection.js';

/** A press that came while this code was on its way, with its `composedPath()` from that time. */
export type EarlyPress = readonly [press: PointerEvent, path: EventTarget[]];

export function startGestures(parts: TableParts, owner: ClipboardOwner, early: EarlyPress | undefined): CellClipboard {
  const { table, view, focus } = parts;
  const commands = new ColumnCommands(parts);
  const { drag } = new ColumnDrag(table, view.header, focus, commands);
  listenForColumnKeys(parts, commands);
  showCutText(parts);
  table.addMessages(tableMessages);
  speakRowStates(table);
  table.addStyles(dragStyles);
  table.host.renderRoot.append(dragHolder());
  if (early?.[1].includes(view.header.element)) drag.adopt(...early);
  return new CellClipboard(parts, owner);
}
