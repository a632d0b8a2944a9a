export const windowMessages = {
  window: 'Window',
  windowMenu: 'Menu of {name}',
  windowKeys: 'Arrows move it. Shift and arrows resize it.',
  float: 'Float',
  dockLeft: 'Dock left',
  dockRight: 'Dock right',
  dockTop: 'Dock at the top',
  dockBottom: 'Dock at the bottom',
  dockFill: 'Dock in the middle',
  move: 'Move',
  resize: 'Resize',
  close: 'Close',
};
