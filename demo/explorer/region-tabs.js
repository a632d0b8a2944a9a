import { create } from '../site/dom.js';

/**
 * Fills a stack with tabs. The chosen one keeps its whole name.
 * @param {HTMLElement} stack @param {HTMLElement} panel @param {string[]} names @param {(name: string) => void} onChoose
 */
export function makeTabs(stack, panel, names, onChoose, first = names[0]) {
  const tabs = names.map((name, index) =>
    create('button', { id: `tab-${index}`, role: 'tab', dir: 'auto', title: name, 'aria-controls': panel.id }, name),
  );

  /** @param {HTMLButtonElement} chosen */
  function mark(chosen) {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      tab.dataset.squeeze = tab === chosen ? 'none' : 'auto';
    }
    panel.setAttribute('aria-labelledby', chosen.id);
  }

  /** @param {number} index */
  function choose(index) {
    mark(tabs[index]);
    tabs[index].focus();
    requestAnimationFrame(() => tabs[index].scrollIntoView({ block: 'nearest', inline: 'nearest' }));
    onChoose(names[index]);
  }

  tabs.forEach((tab, index) => {
    tab.addEventListener('click', () => choose(index));
    tab.addEventListener('keydown', (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      choose((next + tabs.length) % tabs.length);
    });
  });
  mark(tabs[names.indexOf(first)]);
  stack.replaceChildren(...tabs);
}
