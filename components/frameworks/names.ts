/** Turns `range-change` into `onRangeChange`. */
export const listenerName = (type: string): string =>
  `on-${type}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
