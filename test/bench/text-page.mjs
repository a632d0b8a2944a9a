import '../../dist/components/elements/steady-box/index.js';
import '../../dist/components/elements/text-flow/index.js';

const WORDS =
  'the harbour at dawn was a line of quiet lamps and slowly moving water beneath extraordinary clouds'.split(' ');
const wordAt = (index) => WORDS[((index * index) % 101) % WORDS.length];
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
let flow, text;

async function rest() {
  for (let count = 0; count < 4; count++) await window.frame();
}

window.mountText = (words, perParagraph, align) => {
  const paragraphs = Array.from({ length: words / perParagraph }, (_, at) =>
    Array.from({ length: perParagraph }, (_, index) => wordAt(at + index)).join(' '),
  );
  text = paragraphs.join(' ');
  flow = make('text-flow', { hang: 'first-word', align, style: 'width: 600px' });
  flow.append(...paragraphs.map((textContent) => make('p', { textContent })));
  document.body.append(flow);
  return rest();
};
window.resizeText = () => ((flow.style.width = '520px'), rest());
window.timeLines = () => {
  const start = performance.now();
  const lines = flow.lines();
  const ms = performance.now() - start;
  if (lines.map((line) => line.text).join(' ') !== text) throw new Error('The lines do not add up to the text.');
  return ms;
};

window.timeSteady = async () => {
  const steady = document.body.appendChild(make('steady-box'));
  steady.append(make('button', { textContent: 'None' }));
  const items = Array.from({ length: 10_000 }, (_, index) => `${wordAt(index)} ${wordAt(index + 5)} ${index}`);
  await rest();
  let last = performance.now();
  steady.items = items;
  await steady.updateComplete;
  const [width, first] = [steady.offsetWidth, performance.now() - last];
  let gap = 0;
  for (let count = 0; count < 60; count++) {
    last = performance.now();
    await window.frame();
    gap = Math.max(gap, performance.now() - last);
  }
  if (steady.offsetWidth !== width) throw new Error('The box jumped.');
  return { first, gap };
};
