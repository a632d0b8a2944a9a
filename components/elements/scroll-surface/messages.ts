export const surfaceMessages = {
  surface: 'Scrolling area',
};
