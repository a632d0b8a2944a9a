/** @typedef {{ name: string, text?: string, children?: Note[] }} Note */

/** @type {Note[]} */
export const folders = [
  {
    name: 'Windows',
    children: [
      {
        name: 'Mullion',
        text: '# Mullion\n\nThe upright bar between two lights of a window.\n\nIt carries the lintel, so that an opening can be wider than one pane.\n\n## Stone\n\nEach length is set upright on a dowel, with a groove on both sides for the glass.\n\n## Timber\n\nIt is tenoned into the head and the sill. Slope the top of the sill, so that water runs off the joint.',
      },
      {
        name: 'Transom',
        text: '# Transom\n\nThe level bar across a window, or between a door and the light above it.',
      },
      { name: 'Sash', text: '# Sash\n\nThe frame that holds the glass, and slides or swings with it.' },
    ],
  },
  {
    name: 'Jobs',
    children: [
      {
        name: 'Measure',
        text: '# Measure\n\nTake each width at the top, the middle and the bottom. Order for the smallest.',
      },
      { name: 'Paint', text: '# Paint\n\nPrime the bare wood first. Leave the sash open until it is dry.' },
    ],
  },
];
