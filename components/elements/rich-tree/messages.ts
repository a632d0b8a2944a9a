export const treeMessages = {
  checked: 'checked',
  notChecked: 'not checked',
  partlyChecked: 'partly checked',
};
