import { html } from 'lit';
import {
  click,
  type,
  until,
  expect,
  focused,
  isShown,
  range,
  settle,
  takeErrors,
  takeWarnings,
} from '../support/index.js';
import { makeItems, mountList, row, rows, texts } from './list.js';

const withTemplate = (markup, items) => mountList({ items }, { content: `<template>${markup}</template>` });
const MARKUP = '<img src=x onerror="throw 1">';

describe('<rich-items> items', () => {
  it('shows strings, numbers, null and repeats as rows of their own', async () => {
    const { list } = await mountList({ items: Object.freeze(['a', 'a', 0, null, MARKUP]) }, { content: '' });
    expect(texts(list)).to.deep.equal(['a', 'a', '0', '', MARKUP]);
  });

  it('takes any iterable, and refuses a string or too many items', async () => {
    const { list } = await mountList({ items: new Set('xy') }, { content: '' });
    expect(texts(list)).to.deep.equal(['x', 'y']);
    list.items = ['p', 'q'].values();
    list.items = 'text';
    list.items = Object.assign([], { length: 100_000_001 });
    list.refresh();
    expect(texts(list)).to.deep.equal(['p', 'q']);
    expect(takeWarnings()).to.have.length(2);
    expect([list.itemAt(1), list.itemAt(2)]).to.deep.equal(['q', undefined]);
  });

  it('shows items that share a key, with one warning', async () => {
    const items = [{ id: 1, a: { b: 'x' } }, { id: 1, a: { b: 'y' } }, null];
    const { list } = await mountList({ items }, { content: '', attributes: 'item-key="id" display-path="a.b"' });
    list.items = [...items];
    await settle();
    expect(texts(list)).to.deep.equal(['x', 'y', '']);
    expect(takeWarnings()).to.deep.equal(['<rich-items> has more than one item whose item-key is 1.']);
  });

  it('keeps the row of a key, with its focus, when its item is replaced and moved', async () => {
    const { list } = await mountList(
      { items: makeItems(5), itemKey: (item) => item.id },
      { content: '<template><input>{{name}} {{$index}}</template>' },
    );
    const field = row(list, 1).firstChild;
    field.focus();
    list.items = makeItems(5)
      .map((item) => ({ ...item, name: `New ${item.id}` }))
      .reverse();
    await settle();
    expect(texts(list)).to.deep.equal(range(5, (index) => `New ${4 - index} ${index}`));
    expect(focused() === field && row(list, 3).contains(field)).to.be.true;
  });

  it('reads one item or all again on refresh', async () => {
    const items = makeItems(2);
    const { list } = await mountList({ items, itemKey: 'id', renderItem: (item) => item.name });
    for (const item of items) item.name = 'Changed';
    list.refresh(1);
    expect(texts(list)).to.deep.equal(['Item 0', 'Changed']);
    items.push({ id: 2, name: 'Pushed' });
    list.refresh();
    expect(texts(list)).to.deep.equal(['Changed', 'Changed', 'Pushed']);
  });

  it('shows the empty slot only without items, and the header always', async () => {
    const { list, head, none } = await mountList(
      {},
      { content: '<b id="head" slot="header">H</b><i id="none" slot="empty">None</i>' },
    );
    expect([head, none].map(isShown)).to.deep.equal([true, true]);
    list.items = [1];
    await settle();
    expect([head, none].map(isShown)).to.deep.equal([true, false]);
    head.slot = 'empty';
    none.slot = 'header';
    await settle();
    expect([head, none].map(isShown)).to.deep.equal([false, true]);
  });

  it('puts its rows back when the page clears its children', async () => {
    const { list } = await mountList({ items: ['a', 'b'] }, { content: '' });
    list.replaceChildren();
    await settle();
    expect(texts(list)).to.deep.equal(['a', 'b']);
  });
});

describe('<rich-items> callbacks', () => {
  it('renders a string as text, a node, or a Lit template', async () => {
    const results = [
      MARKUP,
      Object.assign(document.createElement('b'), { textContent: 'node' }),
      html`<i>${'lit'}</i>`,
    ];
    const { list } = await mountList({ items: [0, 1, 2], renderItem: (_, index) => results[index] });
    expect(texts(list)).to.deep.equal([MARKUP, 'node', 'lit']);
    expect(rows(list).map((each) => each.firstElementChild?.localName)).to.deep.equal([undefined, 'b', 'i']);
    for (const renderItem of [undefined, String]) {
      list.renderItem = renderItem;
      await settle();
    }
    expect(texts(list)).to.deep.equal(['0', '1', '2']);
  });

  it('applies itemStyle, and takes off what it no longer gives', async () => {
    const { list } = await mountList({
      items: [1],
      itemStyle: () => ({ paddingTop: 7, 'font-weight': 700, '--Tone': 'red' }),
    });
    expect(row(list, 0).style.cssText).to.equal('padding-top: 7px; font-weight: 700; --Tone: red;');
    list.itemStyle = (item, index) => ({ opacity: item / 2 + index, color: null });
    await settle();
    expect(row(list, 0).style.cssText).to.equal('opacity: 0.5;');
  });

  for (const name of ['renderItem', 'itemStyle', 'itemKey']) {
    it(`reports an error in ${name}, which costs only that row`, async () => {
      const callback = (item) => {
        if (item === 'b') throw new Error('Bad row');
        return name === 'itemStyle' ? {} : item;
      };
      const { list } = await mountList({ items: ['a', 'b', 'c'], [name]: callback }, { content: '' });
      expect(takeErrors()).to.deep.equal(['Bad row']);
      expect(texts(list)).to.deep.equal(['a', name === 'renderItem' ? '' : 'b', 'c']);
    });
  }
});

describe('<rich-items> templates', () => {
  it('binds paths, the item and the index, in text and attributes', async () => {
    const { list } = await withTemplate('<p title="{{$index}}: {{ a.0.b }}">{{a.0.b}}|{{no.such}}|{{zero}}</p>', [
      { a: [{ b: '{{zero}}' }], zero: 0 },
    ]);
    expect(row(list, 0).innerHTML).to.equal('<p title="0: {{zero}}">{{zero}}||0</p>');
    expect(texts((await withTemplate('[{{.}}]', ['x'])).list)).to.deep.equal(['[x]']);
  });

  it('removes an attribute that is one binding for false, null and undefined', async () => {
    const { list } = await withTemplate(
      '<input disabled="{{off}}">',
      [true, 0, '', false, null, undefined].map((off) => ({ off })),
    );
    expect(rows(list).map((each) => each.firstChild.disabled)).to.deep.equal([true, true, true, false, false, false]);
  });

  it('takes the first template that matches, and follows changes to them', async () => {
    const content =
      '<template data-when="kind=a=b">A</template><template data-when="flag">F</template><template id="rest">R</template>';
    const { list, rest } = await mountList(
      { items: [{ kind: 'a=b', flag: 1 }, { flag: 1 }, { flag: 0 }] },
      { content },
    );
    expect(texts(list)).to.deep.equal(['A', 'F', 'R']);
    list.firstChild.remove();
    rest.innerHTML = 'R{{flag}}';
    await settle();
    expect(texts(list)).to.deep.equal(['F', 'F', 'R0']);
  });

  it('has controls follow a refreshed item, and otherwise leaves them as the user did', async () => {
    const markup =
      '<input type="checkbox" checked="{{done}}"><input value="{{name}}"><select value="{{name}}"><option>Other</option><option>{{name}}</option></select>';
    const { list } = await withTemplate(markup, [{ done: false, name: 'A' }]);
    const [box, field, select] = row(list, 0).children;
    const state = () => [box.checked, field.value, select.value];
    await click(field);
    await type('b');
    list.refresh();
    await click(box);
    list.items = [...list.items, {}];
    await settle();
    expect(state()).to.deep.equal([true, 'Ab', 'A']);
    list.refresh();
    expect(state()).to.deep.equal([false, 'A', 'A']);
  });

  it('binds a template that a visible-observer stamps, but not that of a list inside', async () => {
    const { list } = await withTemplate(
      '<visible-observer><template>{{a}}</template></visible-observer><rich-items><template>{{.}}</template></rich-items>',
      [{ a: 'outer' }],
    );
    list.querySelector('rich-items').items = [' inner'];
    await until(() => row(list, 0).textContent === 'outer inner');
  });

  it('keeps values as text', async () => {
    const value = `"'>${MARKUP}`;
    const { list } = await withTemplate(
      '<p title="{{v}}">{{v}}</p><textarea>{{v}}</textarea><svg><text>{{v}}</text></svg>',
      [{ v: value }],
    );
    expect(list.querySelector('img')).to.be.null;
    expect([list.querySelector('p').title, row(list, 0).textContent]).to.deep.equal([value, value.repeat(3)]);
  });

  it('never binds into code, and says so', async () => {
    const markup =
      '<b onclick="{{v}}"></b><iframe srcdoc="{{v}}"></iframe><script src="{{v}}">{{v}}</script><style>{{v}}</style><svg><script>{{v}}</script></svg>{{v + 1}}';
    const { list } = await withTemplate(markup, [{ v: 'payload' }]);
    expect(row(list, 0).innerHTML).not.to.match(/payload|\{\{/);
    expect(takeWarnings()).to.have.length(7);
  });

  it('drops script URLs, however they are spelled or put together', async () => {
    const markup =
      '<a href="{{a}}{{b}}"></a><form action="{{a}}{{b}}"></form><svg><a xlink:href="{{a}}{{b}}"><set to="{{a}}{{b}}"/></a></svg>';
    const bad = [
      ['javascript:', 'x'],
      [' \u0001JaVa\n', 'Script:x'],
      ['data:', 'text/html,x'],
    ];
    const { list } = await withTemplate(
      markup,
      [...bad, ['#', 'fine']].map(([a, b]) => ({ a, b })),
    );
    const attributes = (each) =>
      [...each.querySelectorAll('*')].flatMap((element) => [...element.attributes].map(({ value }) => value));
    expect(rows(list).map(attributes)).to.deep.equal([[], [], [], range(4, () => '#fine')]);
  });

  it('keeps a value inside its own style declaration', async () => {
    const { list } = await withTemplate(`<p style="color: {{c}}; content: 'a;b'; top: 1px !important"></p>`, [
      { c: 'red' },
      { c: 'red; position: fixed' },
    ]);
    const rest = 'content: "a;b"; top: 1px !important;';
    expect(rows(list).map((each) => each.firstChild.style.cssText)).to.deep.equal([`color: red; ${rest}`, rest]);
  });
});
