export const tabMessages = {
  closeTab: 'Close {name}',
  moreTabs: 'More tabs',
  atPosition: 'Position {position} of {count}.',
};
