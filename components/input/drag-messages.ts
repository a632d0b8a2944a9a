/** The English announcements that all elements with dragging share. */
export const dragMessages = {
  atPoint: '{x} from the left, {y} from the top.',
  atSize: 'Width {width}, height {height}.',
  cancelled: 'Cancelled. {name} is as it was.',
};
