export const pagerMessages = {
  records: 'Records',
  first: 'First',
  previous: 'Previous',
  next: 'Next',
  last: 'Last',
  add: 'Add',
  delete: 'Delete',
  position: 'Position',
  ofCount: 'of {count}',
  noPosition: 'Type a number from 1 to {count}.',
  notAPosition: '“{text}” is not a whole number. Type one from 1 to {count}.',
};
