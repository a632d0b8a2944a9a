import { expect, focused, mount, press, record, settle } from '../support/index.js';

for (const trigger of ['focus', 'hover']) {
  it(`a modal adorner with trigger="${trigger}" opens once, and stays closed after Escape`, async () => {
    const { before, target, adorner, inside } = await mount(
      `<button id="before">Before</button><button id="target">Target</button>
      <adorner-layer id="adorner" for="target" trigger="${trigger}" modal label="Help">
        <button id="inside">Inside</button>
      </adorner-layer>`,
    );
    const changes = record(adorner, 'open-change');
    // This limit makes an endless loop fail the test instead of freezing the page.
    adorner.addEventListener('open-change', () => changes.length > 4 && adorner.remove());
    before.focus();
    await press('Tab');
    await settle();
    await press('Tab');
    expect([changes, focused() === inside]).to.deep.equal([[{ open: true }], true]);
    await press('Escape');
    await settle();
    expect([changes, focused() === target]).to.deep.equal([[{ open: true }, { open: false }], true]);
  });
}
