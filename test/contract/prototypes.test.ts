import { definePanelIn } from '../layout-panel/panels.js';
import { expect, guardWindow, openFrame, settle, until } from '../support/index.js';
import { elements, loadScript, provoke, shown } from './specimen.js';

/** Maps names such as `Element.animate get` to what the built-in prototypes of this window have there. */
function membersOf(view) {
  const members = new Map();
  for (const scope of [view, view.Intl]) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(scope))) {
      if (typeof value !== 'function' || !value.prototype) continue;
      members.set(`${name} parent`, Object.getPrototypeOf(value.prototype));
      for (const key of Reflect.ownKeys(value.prototype))
        for (const [field, held] of Object.entries(Object.getOwnPropertyDescriptor(value.prototype, key)))
          members.set(`${name}.${String(key)} ${field}`, held);
    }
  }
  return members;
}

/** Returns a function that names the members added, replaced or removed since this call. */
function watchPrototypes(view) {
  const before = membersOf(view);
  return () => {
    const now = membersOf(view);
    return [...new Set([...before.keys(), ...now.keys()])].filter((key) => !Object.is(before.get(key), now.get(key)));
  };
}

describe('built-in prototypes', () => {
  it('are not changed by loading and using every element', async () => {
    const view = await openFrame();
    guardWindow(view);
    const changes = watchPrototypes(view);
    await loadScript(view, '/dist/mullion.js');
    definePanelIn(view);
    expect(changes(), 'after loading').to.deep.equal([]);
    for (const definition of elements) {
      const hasOcclusion = 'occlusion' in definition.Element.prototype;
      const { stage, element } = await shown(definition, view.document.body, hasOcclusion ? { occlusion: true } : {});
      if (hasOcclusion) await until(() => element.visible);
      provoke(element);
      await settle(view);
      // A wrapper may be taken off when the element leaves, so this looks while the element is in the page.
      expect(changes(), definition.tag).to.deep.equal([]);
      stage.remove();
    }
  });

  it('are reported when a member is wrapped, added or removed', async () => {
    const view = await openFrame();
    const changes = watchPrototypes(view);
    view.Element.prototype.animate = () => {};
    view.Array.prototype.extra = 1;
    delete view.Animation.prototype.play;
    expect(changes()).to.include.members(['Element.animate value', 'Array.extra value', 'Animation.play value']);
  });
});
