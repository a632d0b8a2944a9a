// The site's manual, with its live examples, and the site's own controls.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from './driver.mjs';
import { openManualPage, serveSite, untilExamplesRun } from './site.mjs';

const site = await serveSite();

inEachEngine((driver) => {
  const { open, run, until, press, type, click, expectNoProblems } = driver;
  const focus = (selector) => run((selector) => document.querySelector(selector).focus(), selector);
  const openPage = (page) => openManualPage(driver, site, page);

  it("the site's own address leads to the front page", async () => {
    const reached = async () => {
      const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src: '../../' }));
      while (!frame.contentDocument?.querySelector('.site-bar')) await new Promise(requestAnimationFrame);
      return frame.contentWindow.location.href;
    };
    await openPage('limits');
    assert.equal(await run(reached), `${site}/demo/index.html`);
  });

  it('an example is resized, edited, copied and reset by keyboard', async () => {
    await openPage('squeeze-stack');
    await focus('.live [type=range]');
    await press('Home');
    await until(() => frames[0].document.querySelector('squeeze-stack').squeezed);
    await press('Tab', 'Tab', 'Tab');
    await type('Hello');
    await until(() => !!frames[0].document.querySelector('main')?.textContent.includes('Hello'));
    // A test may not read the real clipboard.
    await run(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
    await focus('.live [value=Copy]');
    await press('Enter');
    assert.match(await run(() => window.copied), /^(?=.*Hello).*<squeeze-stack/s);
    await press('Tab', 'Enter');
    await untilExamplesRun(driver);
    await until(() => !frames[0].document.body.textContent.includes('Hello') && frames[0].innerWidth > 600);
    await expectNoProblems();
  });

  it('search finds a setting and goes to it, by keyboard and by mouse', async () => {
    for (const choose of [() => press('ArrowDown', 'Enter'), () => click('.search [data-index="0"]')]) {
      await openPage('squeeze-stack');
      await press('Tab', 'End', 'ArrowLeft', 'Enter');
      await type('Preferred-size');
      await until(() => document.querySelector('.search [data-index="0"] strong')?.textContent === 'preferred-size');
      await driver.settle();
      await choose();
      await until(() => location.hash === '#api-properties-preferredsize');
      await expectNoProblems();
    }
  });

  it('search puts the page on a topic first, and leaves the page behind it still', async () => {
    for (const [query, title] of Object.entries({
      theme: 'Theming',
      'theme editor': 'Theme editor',
      occlusion: 'occlusion',
    })) {
      await openPage('nav-pager');
      await click('#site-search');
      await until(() => document.activeElement.type === 'search');
      await type(query);
      await until((title) => document.querySelector('.search [data-index="0"] strong')?.textContent === title, title);
      assert.equal(await run(() => scrollY), 0);
    }
  });

  it('search shows the words around what it found', async () => {
    await openPage('nav-pager');
    await click('#site-search');
    await until(() => document.activeElement.type === 'search');
    await type('clickjacking');
    await until(() => /^… .*clickjacking/.test(document.querySelector('.search .excerpt')?.textContent));
    await expectNoProblems();
  });

  it('the switches close when Tab leaves them', async () => {
    await openPage('nav-pager');
    await press('Tab', 'End', 'Enter');
    await until(() => document.activeElement.id === 'switch-scheme');
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
    await until(() => !document.querySelector('[for=switches]').open);
    assert.ok(await run(() => document.activeElement.matches('main *')));
  });

  it("an example shows its script's error", async () => {
    await openPage('squeeze-stack');
    await run(() => {
      const area = document.querySelector('.live textarea');
      area.focus();
      area.setSelectionRange(0, 0);
    });
    await type('<script>oops()</script>');
    // WebKit withholds the message in a frame made from text.
    const isWebKit = await run(() => navigator.vendor.startsWith('Apple'));
    await until(
      (text) => document.querySelector('.live [role=status]').textContent.includes(text),
      isWebKit ? 'Script error' : 'oops',
    );
  });

  it('the switches reach the examples, and hold on the next page', async () => {
    await openPage('nav-pager');
    await press('Tab', 'End', 'Enter');
    await until(() => document.activeElement.id === 'switch-scheme');
    // Whether the arrow keys open a select or change it depends on the platform.
    await run(() => {
      for (const [name, value] of Object.entries({
        scheme: 'dark',
        contrast: 'high-contrast',
        density: 'compact',
        lang: 'ar',
      }))
        Object.assign(document.getElementById(`switch-${name}`), { value }).dispatchEvent(
          new Event('change', { bubbles: true }),
        );
    });
    const isSwitched = () => {
      const pager = (frames[0] ?? window).document.querySelector('nav-pager');
      const next = pager.shadowRoot.querySelector('[part~=next]');
      return (
        next.ariaLabel === 'التالي' &&
        pager.matches(':dir(rtl)') &&
        pager.closest('[data-mullion-theme="dark high-contrast compact"]') !== null
      );
    };
    await until(isSwitched);
    await open(`${site}/demo/nav-pager.html`);
    await until(isSwitched);
    await expectNoProblems();
    await run(() => sessionStorage.clear());
  });

  it('the theme editor warns of poor contrast, and exports CSS that works', async () => {
    const contrast = () => run(() => document.getElementById('contrast').textContent);
    await open(`${site}/demo/theme-editor.html`);
    assert.match(await contrast(), /meet WCAG/);
    await focus('[aria-label=radius-s]');
    await press('ArrowRight');
    await run(() => {
      const field = document.querySelector('[aria-label="color-accent, light, as hex"]');
      field.focus();
      field.select();
    });
    await type('FC0');
    assert.match(await contrast(), /Light: on-accent on accent has 1\.5:1 and needs 4\.5:1/);
    const looks = await run(async () => {
      const textContent = await (await fetch(document.getElementById('download').href)).text();
      document.documentElement.dataset.mullionTheme = 'light';
      document.head.prepend(Object.assign(document.createElement('style'), { textContent }));
      const { backgroundColor, borderTopLeftRadius } = getComputedStyle(document.getElementById('copy'));
      return [backgroundColor, borderTopLeftRadius, textContent === document.getElementById('css').value];
    });
    assert.deepEqual(looks, ['rgb(255, 204, 0)', '7px', true]);
    await open(`${site}/demo/theme-editor.html`);
    assert.match(await run(() => document.getElementById('css').value), /#ffcc00.*7px/s);
    await focus('[type=reset]');
    await press('Enter');
    await until(() => !document.getElementById('css').value.includes('--mullion'));
    await expectNoProblems();
  });
});
