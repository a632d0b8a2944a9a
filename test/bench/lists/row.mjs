/** The same row for every list. */
export function makeRow({ name, size }) {
  const row = document.createElement('div');
  row.style.height = `${size}px`;
  row.textContent = name;
  return row;
}
