export const collectionMessages = {
  items: 'Items',
  loading: 'Loading…',
  loadFailed: 'The items could not be loaded.',
  retry: 'Try again',
  notPrinted: 'Rows not printed: {count}',
};
