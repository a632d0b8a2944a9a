import { emulateMedia } from '@web/test-runner-commands';
import { definePanelIn } from '../layout-panel/panels.js';
import { trackSubscriptions, workDuring } from '../support/activity.js';
import {
  expect,
  focused,
  frame,
  guardWindow,
  insert,
  isShown,
  onCleanup,
  openFrame,
  settle,
} from '../support/index.js';
import { contentOf, elements, expectSameLayout, layoutOf, loadScript, provoke, shown, specimen } from './specimen.js';

for (const definition of elements) {
  const { tag } = definition;

  describe(`<${tag}>`, () => {
    it('works after a hundred attachments, and leaves nothing behind', async () => {
      const box = insert('');
      const made = specimen(definition);
      const subscriptions = trackSubscriptions([
        window,
        document,
        document.fonts,
        document.body,
        box,
        made.stage,
        made.anchor,
      ]);
      box.append(made.stage);
      await settle();
      const expected = layoutOf(made);
      expect(subscriptions()).not.to.be.empty;
      for (let count = 0; count < 100; count++) {
        made.element.remove();
        if (count % 3 === 0) await made.element.updateComplete;
        made.stage.append(made.element);
        if (count % 10 === 0) await frame();
      }
      await settle();
      expectSameLayout(layoutOf(made), expected);
      made.element.remove();
      await settle();
      expect(subscriptions()).to.be.empty;
      expect(made.anchor.getAttributeNames()).to.deep.equal(['style']);
    });

    it('does no work while nothing changes', async () => {
      const { element } = await shown(definition, insert(''));
      await Promise.all(element.shadowRoot.getAnimations().map(({ finished }) => finished));
      await settle();
      await settle();
      expect(await workDuring(20)).to.be.empty;
    });

    it('has no accessibility violations', async () => {
      const { stage, element } = await shown(definition, insert(''));
      await Promise.all(element.shadowRoot.getAnimations().map(({ finished }) => finished));
      await expect(stage).to.be.accessible();
    });

    // Only Chromium's driver can emulate a media feature.
    (navigator.userAgent.includes('Chrome') ? it : it.skip)('does not animate when motion is reduced', async () => {
      await emulateMedia({ reducedMotion: 'reduce' });
      onCleanup(() => emulateMedia({ reducedMotion: 'no-preference' }));
      const { element } = await shown(
        definition,
        insert('<div style="--mullion-motion-duration: 100s"></div>').firstElementChild,
      );
      expect(element.shadowRoot.getAnimations()).to.be.empty;
    });

    it('works under a language that Intl rejects', async () => {
      Object.defineProperty(navigator, 'language', { value: 'en-US@posix', configurable: true });
      onCleanup(() => delete navigator.language);
      for (const lang of ['en_US', 'C', '']) {
        const { element } = await shown(definition, insert(`<div lang="${lang}"></div>`).firstElementChild);
        expect(element.shadowRoot.innerHTML).not.to.contain('undefined');
        expect(contentOf(element).filter(isShown)).not.to.be.empty;
      }
    });

    it('keeps its events from another of its kind around it', async () => {
      const [outer, inner] = [specimen(definition), specimen(definition)];
      const events = [];
      inner.stage.style.cssText = 'width: 200px';
      const dispatch = inner.element.dispatchEvent;
      inner.element.dispatchEvent = (event) => (events.push(event), dispatch.call(inner.element, event));
      insert('').append(outer.stage);
      await settle();
      (outer.element.querySelector('[data-index]') ?? outer.element).prepend(inner.stage);
      await settle();
      provoke(inner.element);
      await settle();
      expect(events.length > 0).to.equal(!['steady-box', 'wrap-panel'].includes(tag));
      expect(events.filter((event) => event.bubbles || !(event instanceof CustomEvent))).to.be.empty;
    });

    it('leaves keys to an input method that is composing', async () => {
      const { element } = await shown(definition, insert(''));
      const child = contentOf(element).find(isShown);
      child.focus();
      const before = element.outerHTML;
      // No driver can start a real composition.
      for (const key of ['Escape', 'Enter', ' ', 'ArrowDown', 'ArrowRight', 'End']) {
        const event = new KeyboardEvent('keydown', {
          key,
          isComposing: true,
          bubbles: true,
          cancelable: true,
          composed: true,
        });
        expect(child.dispatchEvent(event), key).to.be.true;
      }
      await settle();
      expect(focused() === child).to.be.true;
      expect(element.outerHTML).to.equal(before);
    });

    it('takes properties from before the script, and survives the script twice', async () => {
      const view = await openFrame();
      guardWindow(view);
      const early = await shown(definition, view.document.body);
      await loadScript(view, '/dist/mullion-core.js');
      const registered = view.customElements.get(tag);
      await loadScript(view, '/dist/mullion.js');
      definePanelIn(view);
      await settle(view);
      const Element = registered ?? view.customElements.get(tag);
      expect(Object.values(view.Mullion).includes(tag === 'wrap-panel' ? Object.getPrototypeOf(Element) : Element)).to
        .be.true;
      const layout = layoutOf(early);
      early.stage.remove();
      expectSameLayout(layout, layoutOf(await shown(definition, view.document.body)));
    });

    it('breaks no strict content security policy', async () => {
      const view = await openFrame('/test/contract/strict-policy.html');
      guardWindow(view);
      definePanelIn(view);
      const violations = [];
      view.document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
        violations.push(effectiveDirective),
      );
      // Only trying tells whether a policy allows a worker, so a page that forbids one says so.
      const settings = 'mainThread' in definition.Element.prototype ? { mainThread: true } : {};
      const { element, anchor } = await shown(definition, view.document.body, settings);
      expect(element.shadowRoot.adoptedStyleSheets).not.to.be.empty;
      // Violations arrive in order, so this one shows both that the policy is on and that no other is on its way.
      anchor.append(Object.assign(view.document.createElement('img'), { src: 'data:,' }));
      await new Promise((resolve) => view.document.addEventListener('securitypolicyviolation', resolve));
      expect(violations).to.deep.equal(['img-src']);
    });
  });
}
