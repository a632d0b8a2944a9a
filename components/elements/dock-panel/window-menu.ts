// Lists the commands of a window's menu. An item's value is `[all:]command[:id of another pane]`.
import { COMMAND_MESSAGES, type Command, type MenuItem, type Side, SIDES } from '../dock-window/protocol.js';
import type { DockLayout } from './dock-layout.js';
import { type Pane, sidesOffered } from './panes.js';
import { canFold } from './seats.js';
import { nameOfPane } from './splitters.js';

export const SIDE_MESSAGES = {
  tab: 'asTab',
  left: 'onLeft',
  right: 'onRight',
  top: 'onTop',
  bottom: 'onBottom',
} as const satisfies Record<Side | 'tab', string>;

export function parseCommand(value: string): { isWhole: boolean; command: Command | 'tab'; to?: string } {
  const [, all, command, to] = /^(all:)?([^:]*)(?::(.*))?$/s.exec(value)!;
  return { isWhole: !!all, command: command as Command | 'tab', to };
}

export function menuOf(layout: DockLayout, pane: Pane): MenuItem[] {
  const { messages } = layout;
  const { floating, autoHide } = pane.placement;
  const isMaximized = pane.child === layout.maximized;
  const hasTabs = pane.tabs.length > 1;
  const item = (command: Command, prefix = ''): MenuItem => ({
    value: prefix + command,
    label: messages.get(COMMAND_MESSAGES[command]),
  });
  const submenu = (label: string, items: MenuItem[]): MenuItem[] => (items.length > 0 ? [{ label, items }] : []);

  const places = (prefix: string, leavesPane: boolean): MenuItem[] => {
    const isFilled = layout.docked.some(({ dock }) => dock === 'fill');
    const isAt = (side: Side): boolean => !floating && !leavesPane && !pane.split && side === pane.dock;
    const commands: (Command | false)[] = [
      (!floating || leavesPane) && 'float',
      ...SIDES.filter((side) => !isAt(side)),
      !isFilled && 'fill',
    ];
    return commands.flatMap((command) => (command ? item(command, prefix) : []));
  };
  const otherPanes = (prefix: string, leavesPane: boolean): MenuItem[] => {
    const items = layout.panes.flatMap((target) => {
      // A tab can go beside the other tabs of its own pane.
      const to = target === pane ? leavesPane && pane.tabs.find((tab) => tab !== pane.child) : target.child;
      if (!to) return [];
      const id = layout.placements.idOf(to);
      const sides = sidesOffered(target).filter((side) => target !== pane || side !== 'tab');
      const choices = sides.map((side) => ({
        value: `${prefix}${side}:${id}`,
        label: messages.get(SIDE_MESSAGES[side]),
      }));
      return submenu(nameOfPane({ child: to }), choices);
    });
    return submenu(messages.get('moveTo'), items);
  };

  const commands: (Command | false | undefined)[] = [
    floating && !isMaximized && 'move',
    !isMaximized && (floating || !!layout.splitterOf(pane)) && 'resize',
    isMaximized ? 'unmaximize' : 'maximize',
    canFold(pane.placement) && (autoHide ? 'keepOpen' : 'autoHide'),
  ];
  return [
    ...places('', hasTabs),
    ...commands.flatMap((command) => (command ? item(command) : [])),
    ...otherPanes('', hasTabs),
    ...submenu(messages.get('allTabs'), hasTabs ? [...places('all:', false), ...otherPanes('all:', false)] : []),
    ...(pane.frame!.window.closable ? [item('close')] : []),
  ];
}
