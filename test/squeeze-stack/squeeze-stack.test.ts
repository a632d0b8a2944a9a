import fc from 'fast-check';
import { click, expect, frame, insert, mount, record, rect, settle, takeWarnings } from '../support/index.js';
import { referenceSizes } from './reference.js';

const child = (size, attributes = '', style = '', side = 'width') =>
  `<div ${attributes} style="${style}"><div style="min-width: 5px; min-height: 5px; ${side}: ${size}px"></div></div>`;
const row = (width, children, attributes = '') =>
  `<squeeze-stack id="stack" ${attributes} style="width: ${width}px">${children.join('')}</squeeze-stack>`;
const sizes = (stack, side = 'width') => [...stack.children].map((each) => Math.round(rect(each)[side]));

describe('<squeeze-stack>', () => {
  for (const [orientation, side, start] of [
    ['horizontal', 'width', 'left'],
    ['vertical', 'height', 'top'],
  ]) {
    it(`matches water-filling in random ${orientation} stacks`, async () => {
      const sometimes = (arbitrary, otherwise) =>
        fc.oneof({ weight: 3, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary });
      const item = fc.record({
        content: fc.integer({ min: 5, max: 260 }),
        padding: fc.constantFrom(0, 3, 12),
        isExplicit: fc.boolean(),
        margin: sometimes(fc.integer({ min: 1, max: 9 }), 0),
        ownMin: sometimes(fc.integer({ min: 1, max: 90 }), 0),
        ownMax: sometimes(fc.integer({ min: 100, max: 200 }), 0),
        priority: sometimes(fc.integer({ min: -1, max: 2 }), 0),
        isRigid: sometimes(fc.boolean(), false),
      });
      const plain = { margin: 0, ownMin: 0, ownMax: 0, priority: 0, isRigid: false };
      const scene = fc.record({
        items: fc.oneof(
          ...[item, item.map((each) => ({ ...each, ...plain }))].map((kind) =>
            fc.array(kind, { minLength: 1, maxLength: 7 }),
          ),
        ),
        rooms: fc.array(fc.integer({ min: 40, max: 780 }), { minLength: 2, maxLength: 2 }),
        gap: fc.constantFrom(0, 4, 11),
        floor: fc.constantFrom(0, 0, 20, 55),
      });
      const property = fc.asyncProperty(scene, async ({ items, rooms, gap, floor }) => {
        const children = items.map(({ content, padding, isExplicit, margin, ownMin, ownMax, priority, isRigid }) => {
          const style = [
            `padding: ${padding}px; margin-${start}: ${margin}px`,
            ownMin ? `min-${side}: ${ownMin}px` : '',
            ownMax ? `max-${side}: ${ownMax}px` : '',
            isExplicit ? `${side}: ${content + 2 * padding}px` : '',
          ];
          return child(
            isExplicit ? 5 : content,
            `data-priority="${priority}" ${isRigid ? 'data-squeeze="none"' : ''}`,
            style.join(';'),
            side,
          );
        });
        const claims = items.map(({ content, padding, ownMin, ownMax, priority, isRigid }) => {
          const natural = Math.max(ownMin, Math.min(content + 2 * padding, ownMax || Infinity));
          return { natural, priority, min: isRigid ? natural : Math.max(floor, ownMin, 2 * padding) };
        });
        const spacing = items.reduce((total, { margin }) => total + margin + gap, -gap);
        const box = insert(
          `<squeeze-stack orientation="${orientation}" min-size="${floor}px" style="gap: ${gap}px">${children.join('')}</squeeze-stack>`,
        );
        const stack = box.firstElementChild;
        try {
          for (const room of rooms) {
            stack.style[side] = `${room}px`;
            await frame();
            const expected = referenceSizes(claims, room - spacing);
            let position = rect(stack)[start];
            [...stack.children].forEach((each, index) => {
              position += items[index].margin;
              expect(rect(each)[side]).to.be.closeTo(expected[index], 0.1);
              expect(rect(each)[start]).to.be.closeTo(position, 0.5);
              position += expected[index] + gap;
            });
            expect(stack.overflowing).to.equal(claims.reduce((total, { min }) => total + min, spacing) > room);
            expect(stack.squeezed).to.equal(claims.some(({ natural }, index) => expected[index] < natural - 1e-6));
          }
        } finally {
          box.remove();
        }
      });
      await fc.assert(property, { seed: 2, numRuns: 100 });
    });
  }

  it('is right without script while the children are all alike', async () => {
    const { stack } = await mount(row(700, [child(50), child(200), child(300)]));
    stack.style.width = '350px';
    expect(sizes(stack)).to.deep.equal([50, 150, 150]);
  });

  it('cuts text with an ellipsis, on one line', async () => {
    const { stack } = await mount(row(80, ['<span>A long title that cannot fit</span>']));
    const [title] = stack.children;
    expect(title.scrollWidth).to.be.above(title.clientWidth);
    expect(rect(title).height).to.equal(20);
    expect(getComputedStyle(title).textOverflow).to.equal('ellipsis');
  });

  it('gives every child the preferred size, but for one that keeps its own', async () => {
    const { stack } = await mount(
      row(700, [child(20), child(400), child(30, 'data-squeeze=" NONE "')], 'preferred-size="10em" min-size="40px"'),
    );
    expect(sizes(stack)).to.deep.equal([160, 160, 30]);
    stack.style.width = '230px';
    await settle();
    expect(sizes(stack)).to.deep.equal([100, 100, 30]);
    stack.preferredSize = undefined;
    await stack.updateComplete;
    expect(sizes(stack)).to.deep.equal([40, 160, 30]);
  });

  it('reads limits as percentages of the stack', async () => {
    const { stack } = await mount(
      row(
        400,
        [child(10), child(10, '', 'min-width: calc(50% - 10px)'), child(300, '', 'max-width: 26%')],
        'min-size="25%"',
      ),
    );
    expect(sizes(stack)).to.deep.equal([100, 190, 104]);
  });

  it('reports its states once for each change, and scrolls at the minimums', async () => {
    const { stack } = await mount(row(500, [child(200), child(200)], 'min-size="100"'));
    const changes = record(stack, 'squeeze-change');
    for (const width of [450, 300, 250, 150]) {
      stack.style.width = `${width}px`;
      await settle();
    }
    expect(stack.matches(':state(squeezed):state(overflowing)')).to.be.true;
    stack.scrollLeft = 500;
    expect(stack.scrollLeft).to.equal(50);
    stack.children[0].className = 'touched';
    await settle();
    expect(stack.scrollLeft).to.equal(50);
    stack.style.width = '400px';
    await settle();
    expect(changes).to.deep.equal([
      { squeezed: true, overflowing: false },
      { squeezed: true, overflowing: true },
      { squeezed: false, overflowing: false },
    ]);
  });

  it('knows whether it squeezes a child that it holds at the minimum', async () => {
    const { stack } = await mount(row(150, ['<div>a</div>', '<div>b</div>'], 'min-size="100"'));
    for (const [text, squeezed] of [
      ['A text that is far longer than the minimum', true],
      ['a', false],
    ]) {
      stack.firstChild.firstChild.data = text;
      await settle();
      expect([stack.overflowing, stack.squeezed]).to.deep.equal([true, squeezed]);
    }
  });

  for (const [orientation, side, end] of [
    ['horizontal', 'width', 'right'],
    ['vertical', 'height', 'bottom'],
  ]) {
    for (const [count, method] of [
      [6, 'focus'],
      [6, 'scrollIntoView'],
      [2, 'focus'],
    ]) {
      it(`shows a child that joins ${count} ${orientation} ones and gets ${method}() at once`, async () => {
        const { stack } = await mount(
          `<squeeze-stack id="stack" orientation="${orientation}" min-size="100" style="${side}: 200px">${child(150, '', '', side).repeat(count)}</squeeze-stack>`,
        );
        stack.insertAdjacentHTML('beforeend', child(30, 'tabindex="0"', '', side));
        stack.lastChild[method]();
        await settle();
        expect(rect(stack.lastChild)[side]).to.be.closeTo(100, 0.1);
        expect(rect(stack.lastChild)[end]).to.be.closeTo(rect(stack)[end], 1);
      });
    }
  }

  it('lets its children be clicked while it scrolls', async () => {
    const { stack } = await mount(row(150, ['<button>One</button>', '<button>Two</button>'], 'min-size="100"'));
    const clicks = record(stack.firstChild, 'click');
    await click(stack.firstChild);
    expect(clicks).to.have.length(1);
  });

  it('follows changes to children, their content and their settings', async () => {
    const { stack } = await mount(row(300, [child(200, 'data-priority="1"'), child(200), child(200)]));
    const [first, second, third] = stack.children;
    const steps = [
      [() => {}, [200, 50, 50]],
      [() => (first.firstChild.style.width = '100px'), [100, 100, 100]],
      [() => (second.firstChild.style.width = '40px'), [100, 40, 160]],
      [() => (third.dataset.priority = '2'), [100, 0, 200]],
      [() => (first.hidden = true), [0, 40, 200]],
      [() => stack.insertAdjacentHTML('afterbegin', child(500)), [60, 0, 40, 200]],
    ];
    for (const [change, expected] of steps) {
      change();
      await settle();
      expect(sizes(stack), String(change)).to.deep.equal(expected);
    }
  });

  it('follows a gap that a style rule changes', async () => {
    const { box, stack } = await mount(
      `<style>.airy > * { gap: 40px }</style>${row(300, [child(200, 'data-priority="1"'), child(200)])}`,
    );
    box.className = 'airy';
    await settle();
    expect(sizes(stack)).to.deep.equal([200, 60]);
  });

  it('warns once about a bad setting on a child, and keeps its last good one', async () => {
    const { stack } = await mount(row(300, [child(200, 'data-priority="1"'), child(200)]));
    stack.children[0].dataset.priority = 'high';
    await settle();
    stack.style.width = '260px';
    await settle();
    expect(takeWarnings()).to.deep.equal(['<squeeze-stack> ignores data-priority="high": expected a number.']);
    expect(sizes(stack)).to.deep.equal([200, 60]);
  });

  for (const [orientation, side, direction] of [
    ['horizontal', 'width', 'row'],
    ['vertical', 'height', 'column'],
  ]) {
    it(`shrinks and grows back as a plain child of a flex ${direction}`, async () => {
      const children = child(200, 'data-priority="1"', '', side) + child(200, '', '', side);
      const { parent, stack } = await mount(
        `<div id="parent" style="display: flex; flex-direction: ${direction}; ${side}: 250px"><squeeze-stack id="stack" orientation="${orientation}">${children}</squeeze-stack></div>`,
      );
      expect(sizes(stack, side)).to.deep.equal([200, 50]);
      parent.style[side] = '500px';
      await settle();
      expect(sizes(stack, side)).to.deep.equal([200, 200]);
      expect(stack.squeezed).to.be.false;
    });
  }

  it('squeezes under a max-height, and keeps the scroll position of a child', async () => {
    const { stack } = await mount(
      `<squeeze-stack id="stack" orientation="vertical" style="max-height: 200px">${child(50, '', '', 'height')}${child(900, '', 'overflow: auto', 'height')}</squeeze-stack>`,
    );
    expect(sizes(stack, 'height')).to.deep.equal([50, 150]);
    stack.children[1].scrollTop = 300;
    stack.style.maxHeight = '160px';
    await settle();
    expect(sizes(stack, 'height')).to.deep.equal([50, 110]);
    expect(stack.children[1].scrollTop).to.equal(300);
  });

  it('keeps its height as a row above something tall in a flex column', async () => {
    const { stack } = await mount(
      `<div style="display: flex; flex-direction: column; height: 100px">${row(300, ['<span>Tab</span>'])}<div style="overflow: auto"><div style="height: 900px"></div></div></div>`,
    );
    expect(rect(stack).height).to.equal(20);
  });

  it('works when the page makes it a block', async () => {
    const { stack } = await mount(
      `<style>squeeze-stack { display: block }</style>${row(300, [child(200, 'data-priority="1"'), child(200)])}`,
    );
    expect(sizes(stack)).to.deep.equal([200, 100]);
  });

  it('squeezes a stack inside a stack', async () => {
    const inner = `<squeeze-stack id="inner">${child(100, 'data-priority="1"')}${child(200)}</squeeze-stack>`;
    const { stack, inner: nested } = await mount(row(700, [child(150, 'data-priority="1"'), inner]));
    for (const [width, expected] of [
      [300, [100, 50]],
      [400, [100, 150]],
      [700, [100, 200]],
    ]) {
      stack.style.width = `${width}px`;
      await settle();
      expect(sizes(nested)).to.deep.equal(expected);
    }
  });
});

it('shares out the room of its own scrollbar once the children fit again', async () => {
  const { stack, rigid, rest } = await mount(
    `<squeeze-stack id="stack" style="width: 200px; height: 40px">
      <div id="rigid" data-squeeze="none" style="width: 300px; height: 90px"></div>
      <div id="rest" style="width: 300px"></div>
    </squeeze-stack>`,
  );
  expect(stack.overflowing).to.equal(true);
  rigid.style.width = '150px';
  await settle();
  expect([stack.overflowing, rect(rest).width]).to.deep.equal([false, 50]);
});

it('shares out no more than its width when it stops overflowing, with a child as high as itself', async () => {
  const { stack } = await mount(
    `<squeeze-stack id="stack" preferred-size="90" style="width: 50px; height: 90px">
      <div style="height: 150px; min-width: 60px"></div><div></div><div data-priority="-1"></div>
    </squeeze-stack>`,
  );
  expect(stack.overflowing).to.equal(true);
  stack.style.cssText = 'width: 171px; height: 150px';
  await settle();
  expect([stack.overflowing, ...sizes(stack)]).to.deep.equal([false, 86, 86, 0]);
});

for (const [room, others] of [
  [100, ''],
  [0, '<div style="width: 50px"></div>'],
]) {
  it(`<squeeze-stack> squeezes a child with max-width: 100% to all of ${room} px`, async () => {
    const { child } = await mount(
      `<squeeze-stack style="width: ${room}px"><div id="child" style="max-width: 100%; width: 300px"></div>${others}</squeeze-stack>`,
    );
    expect(rect(child).width).to.be.closeTo(room, 0.1);
  });
}
