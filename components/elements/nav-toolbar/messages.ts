export const toolbarMessages = {
  more: 'More',
};
