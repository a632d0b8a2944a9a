import type { TableParts } from '../parts.js';
import { KEY_STEP, arrowStep, isKeyHandled, textFlow } from '../shared.js';
import type { ColumnCommands } from './column-commands.js';

/** On a heading, Alt and an arrow resize the column, and Shift and an arrow move it. */
export function listenForColumnKeys({ table, view, focus }: TableParts, commands: ColumnCommands): void {
  view.header.element.addEventListener('keydown', (event) => {
    const { column } = focus.placeOf(event) ?? {};
    const step = arrowStep(event.key, textFlow(table.host));
    if (!column || !step || !(event.altKey || event.shiftKey) || isKeyHandled(event)) return;
    event.preventDefault();
    if (event.altKey) commands.resize(column, commands.widthOf(column) + step * KEY_STEP);
    else commands.step(column, step);
    focus.moveTo('header', column);
  });
}
