/** Choices that follow from the numbers given. Each step has its own, so that no step shifts those of the next. */
export function randomFrom(...numbers) {
  let state = 0;
  function next() {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  }
  for (const number of numbers) state = next() ^ number;
  const between = (least, most) => least + (next() % (most - least + 1));
  const pick = (values) => values[between(0, values.length - 1)];
  const shuffled = (values) =>
    values
      .map((value) => [next(), value])
      .sort(([a], [b]) => a - b)
      .map(([, value]) => value);
  return { between, pick, shuffled, oneIn: (count) => between(1, count) === 1 };
}
