import { sendKeys } from '@web/test-runner-commands';
import { expect, until } from '../support/index.js';
import { openModules } from '../support/on-demand.js';
import { buttonOf } from './menu.js';

async function openPage(markup) {
  const { view, load } = await openModules(['elements/nav-menu/index.js']);
  view.document.body.innerHTML = markup;
  const elements = Object.fromEntries([...view.document.querySelectorAll('[id]')].map((each) => [each.id, each]));
  await elements.file.updateComplete;
  return { view, load, ...elements };
}

describe('<nav-menu> beside tags that are defined later', () => {
  it('leaves the buttons of an overlay alone once its tag is defined', async () => {
    const { view, load, file, save, help, quit } = await openPage(`
      <nav-menu id="file" label="File">
        <button id="save">Save</button>
        <adorner-layer for="save"><button id="help">Help</button></adorner-layer>
        <button id="quit">Quit</button>
      </nav-menu>`);
    await load('elements/adorner-layer/index.js');
    await file.updateComplete;
    expect([save.role, help.role, help.getAttribute('tabindex')]).to.deep.equal(['menuitem', null, null]);
    file.open = true;
    await until(() => view.document.activeElement === save);
    await sendKeys({ press: 'ArrowDown' });
    await until(() => view.document.activeElement === quit);
  });

  it('becomes part of a menu bar once the toolbar is defined', async () => {
    const { view, load, bar, file, edit, save, undo } = await openPage(`
      <nav-toolbar id="bar" label="Main">
        <nav-menu id="file" label="File"><button id="save">Save</button></nav-menu>
        <span><nav-menu id="edit" label="Edit"><button id="undo">Undo</button></nav-menu></span>
      </nav-toolbar>`);
    await load('elements/nav-toolbar/index.js');
    await bar.updateComplete;
    buttonOf(file).focus();
    await sendKeys({ press: 'ArrowDown' });
    await until(() => view.document.activeElement === save);
    await sendKeys({ press: 'ArrowRight' });
    await until(() => view.document.activeElement === undo);
    expect([file.open, edit.open]).to.deep.equal([false, true]);
  });
});
