import { workDuring } from '../support/activity.js';
import { click, expect, mount, press, record, rect, screenshot, settle, until } from '../support/index.js';

const fitted = (attributes = '', style = 'width: 400px; height: 400px') =>
  mount(`<fit-box id="fit" ${attributes} style="${style}"><div id="screen" style="position: relative; width: 200px; height: 100px">
    <button id="button" style="position: absolute; right: 0; bottom: 0; width: 20px; height: 20px; padding: 0"></button></div></fit-box>`);
const placeOf = (element) => ['left', 'top', 'width', 'height'].map((side) => Math.round(rect(element)[side]));

describe('<fit-box> scales', () => {
  const places = {
    '': [0, 100, 400, 200],
    'fit="cover"': [-200, 0, 800, 400],
    'fit="fill"': [0, 0, 400, 400],
    'fit="width"': [0, 0, 400, 200],
    'max-scale="1.5"': [50, 125, 300, 150],
    'max-scale="1.5" dir="rtl"': [50, 125, 300, 150],
  };
  for (const [attributes, place] of Object.entries(places)) {
    it(`with "${attributes}"`, async () => expect(placeOf((await fitted(attributes)).screen)).to.deep.equal(place));
  }

  it('to a fraction of a pixel once it has ceased to scroll', async () => {
    const { fit, screen } = await fitted('min-scale="1"', 'width: 100px; height: 150.4px');
    fit.style.width = '400px';
    await settle();
    expect(rect(screen).height).to.be.closeTo(rect(fit).height, 0.05);
  });

  it('with another display, and where its width comes from its content', async () => {
    const { fit, box, screen } = await fitted('', 'display: block; width: 400px; height: 400px');
    expect(placeOf(screen)).to.deep.equal(places['']);
    box.style.display = 'flex';
    box.innerHTML = `<fit-box>${fit.innerHTML}</fit-box>`;
    await settle();
    expect(placeOf(box.firstChild)).to.deep.equal([0, 0, 200, 100]);
  });

  it('up and down as its box or its content changes, and stays clickable', async () => {
    const { fit, screen, button } = await fitted();
    const [events, clicks] = [record(fit, 'fit-change'), record(button, 'click')];
    await click([380, 280]);
    fit.style.width = '100px';
    await settle();
    await click([95, 220]);
    screen.style.width = '400px';
    await settle();
    expect([fit.scale, clicks.length]).to.deep.equal([0.25, 2]);
    expect(events).to.deep.equal([0.5, 0.25].map((scale) => ({ scale, fontSize: null })));
  });

  it('and takes its height from the content when it has none', async () => {
    const { fit } = await fitted('', 'width: 500px');
    expect([fit.scale, fit.offsetHeight]).to.deep.equal([2.5, 250]);
    fit.style.maxHeight = '50px';
    await settle();
    expect([fit.scale, fit.offsetHeight]).to.deep.equal([0.5, 50]);
  });

  it('no further than min-scale, and the rest can be reached by keyboard', async () => {
    const { fit, button } = await fitted('min-scale="1"', 'width: 100px; height: 200px');
    await press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    await until(() => rect(button).right < 160);
    expect(fit.scale).to.equal(1);
  });

  it('and comes to rest where a scrollbar would make the content fit', async () => {
    const { screen } = await fitted('fit="width"', 'width: 400px; height: 198px');
    await settle();
    expect(rect(screen).width).to.be.within(380, 400);
    expect(await workDuring(10)).to.be.empty;
  });

  it('with sharp edges', async () => {
    await mount(
      '<fit-box style="width: 400px; height: 400px"><svg width="20" height="20" style="display: block"><circle cx="10" cy="10" r="5" /></svg></fit-box>',
    );
    const pixel = await screenshot();
    expect([pixel(97, 200)[0], pixel(102, 200)[0]]).to.deep.equal([255, 0]);
  });
});
