import { workDuring } from '../support/activity.js';
import { expect, loadLateFont, mount, record, rect, settle } from '../support/index.js';

const LONG = 'The quick brown fox jumps over the lazy dog and runs far away';
const box = (content, style, attributes = '', id = 'fit') =>
  `<fit-box id="${id}" mode="text" ${attributes} style="${style}">${content}</fit-box>`;

/** Sets the same content in a plain box, at the size found and a little larger. */
function expectLargest(fit, hasHeight = true) {
  const fitsAt = (size) => {
    const copy = document.body.appendChild(document.createElement('div'));
    copy.innerHTML = fit.innerHTML;
    copy.style.cssText = `font: ${size}px/1.2 ${getComputedStyle(fit).fontFamily}; text-rendering: geometricPrecision; min-width: min-content;
      width: ${fit.multiline ? `${fit.clientWidth}px` : 'max-content'}`;
    const { width, height } = rect(copy);
    copy.remove();
    return width <= fit.clientWidth + 0.2 && (!hasHeight || height <= fit.clientHeight + 0.2);
  };
  expect([fitsAt(fit.fontSize), fitsAt(fit.fontSize * 1.01 + 1)], `${fit.fontSize}px`).to.deep.equal([true, false]);
}

describe('<fit-box mode="text">', () => {
  for (const attributes of ['', 'multiline']) {
    it(`takes the largest size as its box and text change, with "${attributes}"`, async () => {
      const { fit } = await mount(box('Hello there', '', attributes));
      for (const text of [
        'Hi',
        LONG,
        'Extraordinarily',
        '<b style="padding: 0 20px">Bold</b> and <small>small</small>',
      ]) {
        fit.innerHTML = text;
        for (const [width, height] of [
          [600, 40],
          [250, 300],
          [700, 500],
          [300, 60],
        ]) {
          fit.style.cssText = `width: ${width}px; height: ${height}px`;
          await settle();
          expectLargest(fit);
        }
      }
      expect(await workDuring(10)).to.be.empty;
    });
  }

  for (const attributes of ['', 'group="g"']) {
    it(`comes to rest although its children have transitions, with "${attributes}"`, async () => {
      const content = '<span style="transition: all 9s"><b style="transition: all 9s">Hello</b></span>';
      const { fit, other } = await mount(
        box(content, 'width: 200px; height: 99px', attributes) +
          box(content, 'width: 300px; height: 99px', attributes, 'other'),
      );
      fit.style.width = '240px';
      await settle();
      expectLargest(fit);
      expect(getComputedStyle(other.querySelector('b')).fontSize).to.equal(`${other.fontSize}px`);
      expect(await workDuring(10)).to.be.empty;
    });
  }

  for (const display of ['block', 'flex']) {
    it(`fits with display: ${display}`, async () => {
      const { fit } = await mount(box('Hello', `display: ${display}; width: 400px; height: 50px`));
      expectLargest(fit);
    });
  }

  it('counts the margins of a paragraph or heading', async () => {
    for (const tag of ['p', 'h1']) {
      const { fit, text } = await mount(box(`<${tag} id="text">Hi</${tag}>`, 'width: 300px; height: 80px'));
      const margin = parseFloat(getComputedStyle(text).marginBottom);
      expect(rect(fit).bottom - rect(text).bottom - margin).to.be.within(-0.2, 2);
    }
  });

  it('refits when only a text node changes', async () => {
    const { fit } = await mount(box(LONG, 'width: 300px; height: 100px', 'multiline'));
    const events = record(fit, 'fit-change');
    fit.firstChild.data = 'The quick brown fox jumps over';
    await settle();
    expectLargest(fit);
    expect(events).to.deep.equal([{ scale: 1, fontSize: fit.fontSize }]);
  });

  for (const style of ['', 'min-height: 30px']) {
    it(`fits the width alone, and grows in height, with "${style}"`, async () => {
      const { fit } = await mount(box('Hello', `width: 200px; ${style}`));
      for (const width of [500, 100, 300]) {
        fit.style.width = `${width}px`;
        await settle();
        expectLargest(fit, false);
      }
    });
  }

  it('keeps no height from its last fit once it has no width', async () => {
    const { fit, fresh } = await mount(box('Hi', 'width: 200px') + box('Hi', 'width: 0', '', 'fresh'));
    fit.style.width = '0';
    await settle();
    expect([fit.offsetHeight, fit.fontSize]).to.deep.equal([fresh.offsetHeight, null]);
  });

  it('shares a flex row, and follows text-align', async () => {
    const { a, b, word } = await mount(
      `<div style="display: flex; width: 600px; height: 30px">${box('Long words', '', '', 'a')}${box('<span id="word">A</span>', 'text-align: end', '', 'b')}</div>`,
    );
    expect([a.offsetWidth, b.offsetWidth, Math.round(rect(word).right)]).to.deep.equal([300, 300, 600]);
  });

  it('refits when a web font arrives', async () => {
    const { fit } = await mount(box('illicit little', 'width: 300px; height: 200px; font-family: Late, sans-serif'));
    const before = fit.fontSize;
    await loadLateFont();
    expect(fit.fontSize).to.be.below(before);
    expectLargest(fit);
  });

  it('keeps to its limits in any unit, and scrolls what is then too large', async () => {
    const { fit } = await mount(box('Hi', 'width: 200px; height: 200px', 'min-font-size="20" max-font-size="2em"'));
    expect(fit.fontSize).to.equal(32);
    fit.textContent = LONG;
    await settle();
    expect([fit.fontSize, fit.shadowRoot.querySelector('[tabindex]').scrollWidth > 400]).to.deep.equal([20, true]);
    fit.textContent = '';
    await settle();
    expect(fit.shadowRoot.querySelector('[tabindex]')).to.be.null;
  });

  it('gives a group its smallest size, as members change, hide and leave', async () => {
    const made = await mount(
      ['Hi', 'Hello', 'Hello to you all']
        .map((text, at) => box(text, 'width: 200px; height: 150px', 'group="g"', 'abc'[at]))
        .join(''),
    );
    const events = record(made.a, 'fit-change');
    const expectLedBy = async (leader) => {
      await settle();
      expectLargest(leader);
      expect([made.a.fontSize, events.at(-1)?.fontSize ?? leader.fontSize]).to.deep.equal([
        leader.fontSize,
        leader.fontSize,
      ]);
    };
    await expectLedBy(made.c);
    made.c.hidden = true;
    await expectLedBy(made.b);
    made.b.textContent = 'Hello again';
    await expectLedBy(made.b);
    made.b.remove();
    await expectLedBy(made.a);
    expect(events).to.have.length(3);
    expect(await workDuring(10)).to.be.empty;
  });

  for (const mode of ['scale', 'text']) {
    it(`leaves a neighbour in ${mode} mode fitted to the room that a group's size gives it`, async () => {
      const { content } = await mount(
        `<div style="display: grid; grid-template-rows: minmax(0, 1fr) auto auto; width: 600px; height: 500px">
          <fit-box mode="${mode}"><div id="content" style="font-size: 1em; width: 1em; height: 4em"></div></fit-box>
          ${box('Hello there', '', 'group="g"', 'a')}${box(LONG, '', 'group="g"', 'b')}
        </div>`,
      );
      expect(rect(content).height).to.be.closeTo(rect(content.parentElement).height, 1.5);
    });
  }

  it('changes mode', async () => {
    const { fit } = await mount(box('Hello', 'width: 300px; height: 200px'));
    fit.mode = 'scale';
    await settle();
    expect([fit.fontSize, fit.scale > 5]).to.deep.equal([null, true]);
    fit.mode = 'text';
    await settle();
    expectLargest(fit);
  });
});

it('wrapped text is fitted again when a web font arrives that wraps in the same way', async () => {
  const markup = box(
    '<span style="font-family: Late, sans-serif">WWW WWW</span>',
    'width: 100px; height: 400px',
    'multiline',
  );
  const { fit } = await mount(markup);
  await loadLateFont();
  // Each letter of this font is 0.6 em wide.
  expect(fit.fontSize).to.be.closeTo(100 / 1.8, 1.5);
});
