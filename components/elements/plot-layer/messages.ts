export const plotMessages = {
  plot: 'Plot',
  series: 'Series',
  showAll: 'Show all',
  atSample: '{name}: {y} at {x}.',
  pastGap: 'Gap.',
  noSamples: 'No values in view.',
  inRange: 'From {from} to {to}.',
  plotKeys: 'Left and Right go through the values. Up and Down change the series.',
  zoomKeys: 'Plus and minus zoom. Shift and arrows pan. Zero shows all.',
};
