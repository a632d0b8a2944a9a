/** The English words that every element with something to drag announces. */
export const dragMessages = {
  atPoint: '{x} from the left, {y} from the top.',
  atSize: 'Width {width}, height {height}.',
  cancelled: 'Cancelled. {name} is as it was.',
};
