import { expect, insert, isShown, openFrame, settle, until } from '../support/index.js';
import { elements, expectSameLayout, layoutOf, shown, specimen } from './specimen.js';

for (const definition of elements.filter(({ tag }) => tag !== 'wrap-panel')) {
  it(`<${definition.tag}> leaves the page alone until defer-hydration is removed`, async () => {
    const usual = await shown(definition, insert(''));
    const expected = layoutOf(usual);
    usual.stage.remove();

    const made = specimen(definition);
    made.element.setAttribute('defer-hydration', '');
    const markup = made.stage.outerHTML;
    const box = insert('');
    box.append(made.stage);
    made.stage.remove();
    box.append(made.stage);
    await settle();
    expect(made.stage.outerHTML).to.equal(markup);
    made.element.removeAttribute('defer-hydration');
    await settle();
    expectSameLayout(layoutOf(made), expected);
  });
}

it('cloak.css hides content at first, and shows it if the script never comes', async () => {
  const { document: page } = await openFrame();
  const link = Object.assign(page.createElement('link'), { rel: 'stylesheet', href: '/themes/cloak.css' });
  await new Promise((onload) => page.head.append(Object.assign(link, { onload })));
  page.body.style.setProperty('--mullion-cloak-duration', '1000s');
  page.body.innerHTML = [
    'squeeze-stack',
    'tile-panel',
    'nav-toolbar',
    'nav-menu',
    'fit-box',
    'dock-panel',
    'rich-table',
  ]
    .map((tag) => `<${tag}><p>Text</p></${tag}>`)
    .join('');
  const texts = [...page.querySelectorAll('p')];
  expect(texts.filter(isShown).length).to.equal(0);
  page.body.style.setProperty('--mullion-cloak-duration', '1ms');
  await until(() => texts.every((text) => isShown(text) && text.offsetHeight > 0));
});
