import { setMessages } from '../../components/index.js';
import { messages as english } from '../../components/messages/en.js';
import { box, canvasWith, spoken } from '../shape-canvas/support.js';
import { expect, mount, part, press, range, settle, until } from '../support/index.js';

const load = async (lang) => (await import(`../../components/messages/${lang}.ts`)).messages;
const namesIn = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

describe('languages', () => {
  it('load one by one, into elements that are showing, and serve their regions', async () => {
    const { pager } = await mount('<nav-pager id="pager" lang="de-AT" count="3"></nav-pager>');
    const next = async (lang) => ((pager.lang = lang), await settle(), part(pager, 'next').ariaLabel);
    expect(await next('de-AT')).to.equal('Next');
    await load('de');
    await until(() => part(pager, 'next').ariaLabel === 'Weiter');
    expect(await next('fr')).to.equal('Next');
    await load('zh-Hans');
    for (const lang of ['zh', 'zh-CN', 'zh_SG', 'zh-Hans-HK']) expect(await next(lang), lang).to.equal('下一条');
    for (const lang of ['zh-TW', 'zh-Hant', 'not a tag', '']) expect(await next(lang), lang).to.equal('Next');
  });

  for (const lang of ['en', 'de', 'fr', 'es', 'ja', 'zh-Hans', 'ar']) {
    it(`${lang} has every message, with its values and each plural form of the language`, async () => {
      const table = await load(lang);
      const forms = new Intl.PluralRules(lang).resolvedOptions().pluralCategories;
      expect(table).to.have.all.keys(english);
      for (const [name, message] of Object.entries(table)) {
        expect(namesIn(message.other ?? message), name).to.deep.equal(namesIn(english[name].other ?? english[name]));
        if (message.other) expect(message, name).to.have.all.keys(forms);
      }
      if (forms.length > 1) expect(table.shapeCount).to.be.an('object');
    });
  }

  async function selectAll(lang, count) {
    const { canvas } = await canvasWith(
      range(count, (at) => box(`s${at}`, at, at)),
      `editable lang="${lang}"`,
    );
    canvas.focus();
    await press('Control+a');
    await until(() => spoken(canvas) !== '');
    canvas.remove();
    return spoken(canvas);
  }

  it('choose the plural form by the count', async () => {
    await load('ar');
    for (const [count, word] of [
      [2, /: شكلان\./],
      [3, / أشكال\./],
      [11, / شكلًا\./],
      [100, / شكل\./],
    ])
      expect(await selectAll('ar', count)).to.match(word);
  });

  it('use English rules for English words, and `other` for a form that is left out', async () => {
    // In Russian, 21 takes the form of 1.
    expect(await selectAll('ru', 21)).to.equal('21 shapes selected.');
    setMessages('ru', { shapeCount: { one: '{count} A', other: '{count} B' } });
    expect([await selectAll('ru', 21), await selectAll('ru', 3)]).to.deep.equal(['21 A selected.', '3 B selected.']);
  });

  it('refuse bad plural forms by name, and keep nothing of that call', async () => {
    for (const shapeCount of [{ one: 'a' }, { other: 'a', several: 'b' }, { other: 1 }, null, ['a']])
      expect(() => setMessages('it', { next: 'Avanti', shapeCount })).to.throw(TypeError, 'messages.shapeCount');
    const { pager } = await mount('<nav-pager id="pager" lang="it" count="3"></nav-pager>');
    expect(part(pager, 'next').ariaLabel).to.equal('Next');
  });
});
