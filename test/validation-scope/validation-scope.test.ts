import { spy } from '../support/activity.js';
import {
  click,
  drag,
  expect,
  focused,
  frame,
  guardWindow,
  insert,
  isShown,
  mount,
  openFrame,
  part,
  press,
  range,
  record,
  rect,
  settle,
  type,
  until,
} from '../support/index.js';

/** This control does not expose its internals, and has a message only if it is `talkative`. */
customElements.define(
  'test-rating',
  class extends HTMLElement {
    static formAssociated = true;
    #internals = this.attachInternals();
    get validationMessage() {
      return this.hasAttribute('talkative') ? this.#internals.validationMessage : undefined;
    }
    reportValidity() {
      return this.#internals.reportValidity();
    }
    complain(message) {
      this.#internals.setValidity({ customError: !!message }, message);
    }
  },
);

const FIELDS = `<p><label>Name: <input id="name" required aria-describedby="hint"></label> <span id="hint">In full</span></p>
  <p><label for="mail">Mail</label> <input id="mail" type="email" value="x"></p>`;

async function mountForm(content = FIELDS, attributes = '') {
  const made =
    await mount(`<style>p { margin: 30px }</style><form id="form" ${attributes}><validation-scope id="scope">${content}</validation-scope>
    <button id="send">Send</button><button id="clear" type="reset">Clear</button></form>`);
  const submits = [];
  made.form.addEventListener('submit', (event) => (event.preventDefault(), submits.push(event)));
  return { ...made, submits };
}

const messages = () => [...document.querySelectorAll('[data-message]')];
const messageOf = (control) =>
  messages().find(({ id }) => control.getAttribute('aria-describedby')?.split(' ').includes(id));
const idsIn = ({ errors }) => errors.map(({ control }) => control.id).join();
const linksOf = (scope) => [...scope.shadowRoot.querySelectorAll('a')].filter(isShown);

describe('<validation-scope>', () => {
  it('knows the errors from the start, and shows one only once its field has been left', async () => {
    const { box, scope, name } = await mountForm();
    const changes = record(scope, 'validity-change');
    expect([scope.valid, idsIn(scope), scope.matches(':state(invalid)'), messages()]).to.deep.equal([
      false,
      'name,mail',
      true,
      [],
    ]);
    await click(name);
    await press('Tab');
    const message = messageOf(name);
    const surface = rect(part(message, 'surface'));
    expect([message.textContent, name.ariaInvalid, messages().length]).to.deep.equal([
      name.validationMessage,
      'true',
      1,
    ]);
    expect(surface.top - rect(name).bottom).to.be.closeTo(2, 1);
    expect(part(scope, 'summary').hidden).to.be.true;
    expect(scope.shadowRoot.querySelector('[role=status]').textContent).to.equal(`Name: ${name.validationMessage}`);
    await message.show();
    await expect(box).to.be.accessible();
    await press('Shift+Tab');
    await type('A');
    expect([messageOf(name), name.ariaInvalid, name.getAttribute('aria-describedby')]).to.deep.equal([
      undefined,
      null,
      'hint',
    ]);
    expect(changes.map(idsIn)).to.deep.equal(['mail']);
  });

  for (const [way, submit] of [
    ['a click', ({ send }) => click(send)],
    ['Enter', ({ mail }) => (mail.focus(), press('Enter'))],
    ['requestSubmit()', ({ form }) => form.requestSubmit()],
    ['requestSubmit() with the focus in a field', ({ form, name }) => (name.focus(), form.requestSubmit())],
    ["the form's reportValidity()", ({ form }) => expect(form.reportValidity()).to.be.false],
    ['reportValidity()', ({ scope }) => expect(scope.reportValidity()).to.be.false],
  ]) {
    it(`shows all, and focuses the first, after ${way}`, async () => {
      const made = await mountForm();
      await submit(made);
      await settle();
      expect([messages().length, focused().id, made.submits]).to.deep.equal([2, 'name', []]);
    });
  }

  it('stays quiet for checkValidity(), and shows its messages in a form with novalidate', async () => {
    const { form, send, submits } = await mountForm(FIELDS, 'novalidate');
    form.checkValidity();
    await settle();
    expect(messages()).to.be.empty;
    await click(send);
    expect([messages().length, submits.length]).to.deep.equal([2, 1]);
  });

  it('lists the errors under the summary, as text, with links to their fields', async () => {
    const { scope, send, name, mail } = await mountForm(`<h2 slot="summary">Please check</h2>${FIELDS}`);
    mail.setCustomValidity('<b>Taken</b>');
    await click(send);
    expect(linksOf(scope).map(({ textContent }) => textContent)).to.deep.equal([
      `Name: ${name.validationMessage}`,
      'Mail: <b>Taken</b>',
    ]);
    await settle();
    expect(rect(part(messageOf(mail), 'surface')).top - rect(mail).bottom).to.be.closeTo(2, 1);
    await click(linksOf(scope)[1]);
    expect([focused().id, location.hash, messageOf(mail).children.length]).to.deep.equal(['mail', '', 0]);
    name.closest('p').remove();
    mail.disabled = true;
    await frame();
    expect(isShown(part(scope, 'summary'))).to.be.false;
  });

  it('holds its summary still while a button is pressed', async () => {
    const { scope, code, send, submits } = await mountForm('<h1 slot="summary">Check</h1><input id="code">');
    code.setCustomValidity('Too short');
    code.addEventListener('change', () => code.setCustomValidity(''));
    await click(send);
    await type('abc');
    await drag([send, [Math.round(rect(send).x) + 9, Math.round(rect(send).y) + 9]], () => settle());
    await until(() => submits.length === 1 && linksOf(scope).length === 0);
  });

  it('holds its summary still while the user types, and lets it widen nothing', async () => {
    const { scope, send, name, mail } = await mountForm(`<b slot="summary">Check</b>${FIELDS}`, 'style="float: left"');
    const { width } = rect(scope);
    mail.setCustomValidity('A long message. '.repeat(9));
    await click(send);
    await settle();
    const { top } = rect(name);
    await type('A');
    await settle();
    expect([rect(scope).width, rect(name).top, messageOf(name)]).to.deep.equal([width, top, undefined]);
    await press('Tab');
    await until(() => linksOf(scope).length === 1);
  });

  it("keeps a message's own direction in the summary", async () => {
    const { scope, send, code } = await mountForm('<b slot="summary">Check</b><input id="code">', 'dir="rtl"');
    code.setCustomValidity('Wrong.');
    await click(send);
    const text = [...linksOf(scope)[0].lastElementChild.childNodes].find((node) => node.data === 'Wrong.');
    const [first, stop] = [0, 5].map((at) => {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect().left;
    });
    expect(stop).to.be.above(first);
  });

  it('has the ground of a floating window behind its messages', async () => {
    const { window, scope } = await mount(`<dock-window id="window" floating style="color-scheme: dark">
      <validation-scope id="scope"><input required></validation-scope></dock-window>`);
    scope.reportValidity();
    await settle();
    const ground = (element) => getComputedStyle(element).backgroundColor;
    expect(ground(part(messages()[0], 'surface'))).to.equal(ground(window));
  });

  it('shows the message of a form-associated field after requestSubmit(), as soon as it is in the page', async () => {
    const form = insert(
      '<form><validation-scope><test-rating tabindex="0" talkative>★</test-rating></validation-scope></form>',
    ).firstChild;
    const [rating] = form.elements;
    rating.complain('Too low');
    form.requestSubmit();
    await settle();
    expect([messageOf(rating).textContent, focused() === rating]).to.deep.equal(['Too low', true]);
  });

  it("shows only a control's own message for its reportValidity(), in place of the browser's", async () => {
    const { scope, form, mail } = await mountForm(`<b slot="summary">Check</b>${FIELDS}`);
    const prevented = [];
    mail.addEventListener('invalid', (event) => prevented.push(event.defaultPrevented));
    expect([mail.reportValidity(), form.checkValidity()]).to.deep.equal([false, false]);
    await settle();
    expect([prevented, messages().length, focused().id, linksOf(scope)]).to.deep.equal([[true, false], 1, 'mail', []]);
    scope.remove();
    expect(Object.hasOwn(form, 'requestSubmit')).to.be.false;
  });

  it('stays quiet for checkValidity() as the user leaves a field', async () => {
    const { form, mail } = await mountForm();
    mail.addEventListener('change', () => form.checkValidity());
    await click(mail);
    await type('y');
    await press('Tab');
    await settle();
    expect([messages().length, focused().id]).to.deep.equal([1, 'send']);
  });

  it('has the title of a pattern in the message, once', async () => {
    const { scope, code } = await mountForm(
      '<input id="code" pattern="[0-9]{4}" title="Four digits" value="x" required>',
    );
    scope.reportValidity();
    expect(messageOf(code).textContent.split('Four digits')).to.have.length(2);
    expect(scope.errors[0].message).to.equal(messageOf(code).textContent);
    code.value = '';
    expect(scope.errors[0].message).not.to.contain('Four digits');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`wraps a long message inside a narrow pane, ${dir}`, async () => {
      const { pane, scope, code } =
        await mount(`<div id="pane" dir="${dir}" style="width: 240px; height: 200px; margin: 0 250px; overflow: auto">
        <validation-scope id="scope"><input id="code" style="width: 100px; margin-inline-start: 40px"></validation-scope></div>`);
      code.setCustomValidity('A long message that needs more than one line. '.repeat(2));
      scope.reportValidity();
      await settle();
      const { left, right, height } = rect(part(messageOf(code), 'surface'));
      expect(left).to.be.at.least(rect(pane).left);
      expect(right).to.be.at.most(rect(pane).right);
      expect([height > 30, pane.scrollWidth]).to.deep.equal([true, pane.clientWidth]);
    });
  }

  it('shows its messages in another document, where no tag is defined', async () => {
    const { form, scope, name, send } = await mountForm();
    const view = await openFrame();
    guardWindow(view);
    view.document.body.append(form);
    await settle(view);
    const { top } = rect(send);
    form.requestSubmit();
    await settle(view);
    const surface = part(scope.querySelector('[data-message]'), 'surface');
    expect(rect(surface).top - rect(name).bottom).to.be.closeTo(2, 1);
    expect([rect(send).top, getComputedStyle(surface).borderTopWidth]).to.deep.equal([top, '0px']);
  });

  const CODE = '<input id="code" required style="margin-bottom: 30px">';
  const inMenu = (content) =>
    `<nav-toolbar><button type="button">A</button><div data-overflow="always">${content}</div></nav-toolbar>`;
  const inAdorner = (content, attributes = 'trigger="click"') =>
    `<adorner-layer for="opener" ${attributes}>${content}</adorner-layer>`;
  const OPENER = '<button id="opener" type="button">Open</button>';
  const FAR = '<div style="height: 200vh"></div>';
  for (const [name, content] of Object.entries({
    'closed details': `<details><summary>More</summary>${CODE}</details>`,
    'an overflow menu': inMenu(CODE) + FAR,
    'a closed adorner': OPENER + inAdorner(CODE) + FAR,
    'an open adorner whose target is out of view': OPENER + inAdorner(CODE, 'open') + FAR,
    'an adorner whose target is in an overflow menu': inMenu(OPENER) + inAdorner(CODE),
    'a closed popover': `<div popover>${CODE}</div>`,
    'content that is hidden until found': `<div hidden="until-found">${CODE}</div>`,
    'a closed dialog': `<dialog>${CODE}</dialog>`,
    'a closed window': `<dock-panel style="height: 200px"><dock-window closed data-dock="left">${CODE}</dock-window></dock-panel>`,
    'an overflow menu in closed details, after a hidden field': `<input required hidden><details>${inMenu(CODE)}</details>`,
  })) {
    it(`shows an invalid field in ${name}`, async () => {
      const { send, code } = await mountForm(content);
      send.scrollIntoView();
      await settle();
      await click(send);
      await until(() => focused() === code && isShown(part(messageOf(code), 'surface')));
      await settle();
      const { x, y } = rect(code);
      expect(document.elementFromPoint(x + 5, y + 5) === code).to.be.true;
      const surface = part(messageOf(code), 'surface');
      expect(rect(surface).top - rect(code).bottom).to.be.closeTo(2, 1);
      // A hit test shows that nothing covers the message, but it cannot find what a modal dialog makes inert.
      if (code.closest('dialog')) return;
      insert('<style>[data-message]::part(surface) { pointer-events: auto }</style>');
      expect(document.elementFromPoint(rect(surface).x + 9, rect(surface).y + 4) === messageOf(code)).to.be.true;
    });
  }

  it('keeps the overflow menu open if a command in it reports a field in it', async () => {
    const { scope, code, check } = await mountForm(
      inMenu(`${CODE}<button id="check" type="button" onclick="form.reportValidity()">Check</button>`),
    );
    await click(part(scope.firstChild, 'more'));
    await click(check);
    await settle();
    expect([focused().id, isShown(code)]).to.deep.equal(['code', true]);
  });

  it('looks at each field a bounded number of times when it is mounted, shown, filled or reset', async () => {
    const COUNT = 200;
    let looks = 0;
    spy(Element.prototype, 'matches', ({ localName }) => (looks += Number(localName === 'input')));
    const fields = range(COUNT, () => '<label>Code <input required></label>').join('');
    let form;
    for (const [name, step] of Object.entries({
      mounted: () => (form = insert(`<form><validation-scope>${fields}</validation-scope></form>`).firstChild),
      shown: async () => {
        form.hidden = true;
        await settle();
        form.hidden = false;
      },
      filled: async () => {
        for (const input of form.elements) {
          input.focus();
          input.value = 'x';
          input.dispatchEvent(new Event('input', { bubbles: true }));
          await new Promise((resolve) => queueMicrotask(() => queueMicrotask(resolve)));
        }
        await until(() => !form.firstChild.matches(':state(invalid)'));
      },
      reset: () => form.reset(),
      reported: () => form.reportValidity(),
    })) {
      looks = 0;
      await step();
      await settle();
      // A scan for each field would look at each of them hundreds of times.
      expect(looks / COUNT, name).to.be.within(1, 100);
    }
    expect(messages()).to.have.length(COUNT);
  });

  it('counts a radio group once, and waits until the whole group has been left', async () => {
    const radio = (id) => `<label><input id="${id}" type="radio" name="size" required> ${id}</label><br>`;
    const { scope, small, large } = await mountForm(
      `<b slot="summary">Check</b><fieldset><legend>Size</legend>${radio('small')}${radio('large')}</fieldset>`,
    );
    small.focus();
    large.focus();
    await settle();
    expect([idsIn(scope), messages()]).to.deep.equal(['small', []]);
    scope.reportValidity();
    await settle();
    expect([
      messages().length,
      messageOf(small) === messageOf(large),
      linksOf(scope)[0].textContent.split(':')[0],
    ]).to.deep.equal([1, true, 'Size']);
    expect(rect(part(messages()[0], 'surface')).top).to.be.at.least(rect(large).bottom);
    await click(large);
    expect([scope.valid, messages(), small.ariaInvalid]).to.deep.equal([true, [], null]);
  });

  it('notices what script does to a control, with no event', async () => {
    const { scope, name, mail, rating } = await mountForm(
      `${FIELDS}<test-rating id="rating" tabindex="0">★</test-rating>`,
    );
    const changes = record(scope, 'validity-change');
    const animations = record(document.body, 'animationend');
    for (const [change, expected] of [
      [() => (name.value = 'A'), () => `mail: ${mail.validationMessage}`],
      [() => mail.setCustomValidity('Checking'), () => 'mail: Checking'],
      [() => mail.setCustomValidity('Taken'), () => 'mail: Taken'],
      [() => ((mail.value = ''), mail.setCustomValidity('')), () => ''],
      [() => rating.complain('Too low'), () => 'rating: This is not valid.'],
      [() => rating.toggleAttribute('talkative'), () => 'rating: Too low'],
    ]) {
      await settle();
      changes.length = 0;
      change();
      await until(() => changes.length > 0);
      expect(
        changes
          .at(-1)
          .errors.map(({ control, message }) => `${control.id}: ${message}`)
          .join(),
      ).to.equal(expected());
    }
    expect(animations).to.be.empty;
    rating.focus();
    await press('Tab');
    expect(messageOf(rating).textContent).to.equal('Too low');
    scope.remove();
    expect([Object.keys(Object.getOwnPropertyDescriptors(mail)), rating.ariaInvalid]).to.deep.equal([[], null]);
  });

  for (const [name, change] of [
    ['removed', ({ code }) => code.remove()],
    ['disabled', ({ code }) => (code.disabled = true)],
    ['in a disabled fieldset', ({ set }) => (set.disabled = true)],
    ['reset', ({ form }) => form.reset()],
  ]) {
    it(`forgets a control at once when it is ${name}`, async () => {
      const made = await mountForm('<fieldset id="set"><input id="code" aria-label="Code"></fieldset>');
      const { scope, code } = made;
      code.setCustomValidity('Wrong');
      scope.reportValidity();
      await settle();
      const changes = record(scope, 'validity-change');
      change(made);
      expect([scope.valid, scope.errors]).to.deep.equal([true, []]);
      await Promise.resolve();
      await scope.updateComplete;
      expect([messages(), code.ariaInvalid, scope.matches(':state(invalid)'), changes]).to.deep.equal([
        [],
        null,
        false,
        [{ valid: true, errors: [] }],
      ]);
    });
  }

  it('starts afresh after the reset button, and takes controls that come later', async () => {
    const { scope, send, clear, name } = await mountForm();
    await click(send);
    await type('A');
    const changes = record(scope, 'validity-change');
    await click(clear);
    await until(() => changes.length > 0);
    expect([messages(), name.value, idsIn(changes[0])]).to.deep.equal([[], '', 'name,mail']);
    scope.insertAdjacentHTML('afterbegin', '<select id="late" required aria-label="Late"><option></option></select>');
    await settle();
    expect([idsIn(changes.at(-1)), messages()]).to.deep.equal(['late,name,mail', []]);
  });

  it('counts an inner scope, which shows its own messages', async () => {
    const { scope, inner, name, mail, late } = await mountForm(
      `<validation-scope id="inner">${FIELDS}</validation-scope><input id="late" required>`,
    );
    const changes = record(scope, 'validity-change');
    scope.reportValidity();
    expect([idsIn(scope), idsIn(inner), focused().id]).to.deep.equal(['name,mail,late', 'name,mail', 'name']);
    expect([name, mail, late].map((each) => messageOf(each).parentNode.id)).to.deep.equal(['inner', 'inner', 'scope']);
    await settle();
    mail.value = '';
    await until(() => changes.length > 0);
    expect([idsIn(changes[0]), messages().length]).to.deep.equal(['name,late', 2]);
  });

  it('shows the message of a field in a modal dialog on top', async () => {
    const { scope, dialog, name } = await mountForm(`<dialog id="dialog">${FIELDS}</dialog>`);
    dialog.showModal();
    scope.reportValidity();
    await settle();
    expect(part(messageOf(name), 'surface').matches(':popover-open')).to.be.true;
  });
});
