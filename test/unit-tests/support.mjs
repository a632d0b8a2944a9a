import { afterEach, beforeEach, expect, vi } from 'vitest';

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export async function mount(tag, properties = {}, markup = '') {
  const element = Object.assign(document.createElement(tag), properties, { innerHTML: markup });
  document.body.append(element);
  await element.updateComplete;
  return element;
}

export const textsOf = (parent, selector = '[data-index]') =>
  [...parent.querySelectorAll(selector)].map((each) => each.textContent.trim());

export function press(target, key) {
  for (const type of ['keydown', 'keyup'])
    target.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, composed: true, cancelable: true }));
}

/** Fails each test that raises an error or logs anything. Returns the problems, so that a test can claim its own. */
export function failOnProblems() {
  const problems = new Set();
  const note = (problem) => problems.add(problem?.stack?.split('\n', 3).join('\n') ?? String(problem));
  const onError = (event) => (event.preventDefault(), note(event.error));
  beforeEach(() => {
    problems.clear();
    for (const name of ['warn', 'error']) vi.spyOn(console, name).mockImplementation(note);
    window.addEventListener('error', onError);
  });
  afterEach(async () => {
    document.body.replaceChildren();
    await nextFrame();
    window.removeEventListener('error', onError);
    vi.restoreAllMocks();
    expect([...problems]).toEqual([]);
  });
  return problems;
}
