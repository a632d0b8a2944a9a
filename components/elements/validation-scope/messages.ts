export const validationMessages = {
  invalid: 'This is not valid.',
};
