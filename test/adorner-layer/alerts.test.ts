import { click, expect, frame, hover, isShown, mount, part, press, range, rect, tap, until } from '../support/index.js';

const alert = (attributes, height = 30) =>
  `<adorner-layer ${attributes}><button style="width: 200px; height: ${height}px">Saved</button></adorner-layer>`;

async function mountAlerts(...alerts) {
  const { box } = await mount(alerts.join(''));
  const layers = [...box.children];
  for (const layer of layers) await layer.show();
  const rest = () => until(() => layers.every(({ shadowRoot }) => shadowRoot.getAnimations().length === 0));
  await rest();
  return { box, layers, rest, surfaces: layers.map((layer) => part(layer, 'surface')) };
}

/** Resolves after a timer of this length that starts now. */
async function outlast(duration) {
  const { layers } = await mountAlerts(alert(`placement="left" duration="${duration}"`));
  await until(() => !layers[0].open);
}

describe('<adorner-layer> alert boxes', () => {
  for (const [placement, gapsOf] of [
    ['top-end', ([a, b]) => [a.top, b.top - a.bottom]],
    ['bottom', ([a, b]) => [innerHeight - a.bottom, a.top - b.bottom]],
    ['center', ([a, b]) => [8 + a.top - (innerHeight - b.bottom), b.top - a.bottom]],
  ]) {
    it(`stack at ${placement}, make room as they grow, and close up`, async () => {
      const { layers, surfaces, rest } = await mountAlerts(
        ...[50, 30, 70].map((height) => alert(`placement="${placement}"`, height)),
      );
      await layers[0].hide();
      layers[1].firstChild.style.height = '90px';
      await until(() => String(gapsOf(surfaces.slice(1).map(rect)).map(Math.round)) === '8,8');
      await rest();
      expect(gapsOf(surfaces.slice(1).map(rect))).to.deep.equal([8, 8]);
    });
  }

  it('share an edge where they are apart, and keep off each other where they are not', async () => {
    const { surfaces } = await mountAlerts(
      ...['top-start', 'top-end', 'left-start'].map((at) => alert(`placement="${at}"`)),
    );
    expect(surfaces.map((each) => rect(each).top)).to.deep.equal([8, 8, rect(surfaces[0]).bottom + 8]);
  });

  it('slide in, to a place of their own, and are announced unless the page gives a role', async () => {
    const { box } = await mount(
      `<div style="--mullion-motion-duration: 500ms">${alert('open placement="top"')}${alert('placement="top" role="status"')}</div>`,
    );
    const [first, second] = box.firstChild.children;
    await first.show();
    const shown = second.show();
    await frame();
    const { top } = rect(part(second, 'surface'));
    await shown;
    expect(rect(part(second, 'surface')).top - top).to.be.within(1, 16);
    expect([first, second].map((each) => part(each, 'surface').role)).to.deep.equal(['alert', null]);
  });

  it('wait their turn when the viewport is full', async () => {
    const { layers, surfaces } = await mountAlerts(...range(3, () => alert('placement="top"', innerHeight * 0.4)));
    layers[2].duration = 30;
    await outlast(100);
    expect([layers[2].open, surfaces.map(isShown)]).to.deep.equal([true, [true, true, false]]);
    layers[0].remove();
    await until(() => !layers[2].open);
  });

  it('close after their duration, but not while hovered or focused', async () => {
    const { layers, surfaces } = await mountAlerts(alert('placement="top"'), alert('placement="bottom"'));
    await hover(surfaces[0]);
    await until(() => surfaces[0].matches(':hover'));
    layers[1].firstChild.focus();
    for (const layer of layers) layer.duration = 50;
    await outlast(200);
    expect(layers.map(({ open }) => open)).to.deep.equal([true, true]);
    await hover([5, 300]);
    layers[1].firstChild.blur();
    await until(() => layers.every(({ open }) => !open));
  });

  it('close after their duration although they were tapped or clicked', async () => {
    const { layers, surfaces } = await mountAlerts(alert('placement="top"'), alert('placement="bottom"'));
    await tap([Math.round(rect(surfaces[0]).x) + 5, 30]);
    layers[0].duration = 50;
    await until(() => !layers[0].open);
    await click(layers[1].firstChild);
    await hover([5, 300]);
    layers[1].duration = 50;
    await until(() => !layers[1].open);
  });

  it('with a duration can be dismissed once they have had the focus', async () => {
    const { layers } = await mountAlerts(alert('placement="top" duration="100s"'));
    await press('Escape');
    expect(layers[0].open).to.be.true;
    for (const dismiss of [() => press('Escape'), () => tap([5, 300])]) {
      await layers[0].show();
      layers[0].firstChild.focus();
      await layers[0].updateComplete;
      await dismiss();
      await until(() => !layers[0].open);
    }
  });

  it('close after their duration once they have been moved from under the pointer', async () => {
    const { layers, surfaces } = await mountAlerts(alert('placement="top"'));
    await hover(surfaces[0]);
    await until(() => surfaces[0].matches(':hover'));
    layers[0].duration = 300;
    await layers[0].updateComplete;
    layers[0].placement = 'bottom';
    layers[0].parentElement.append(layers[0]);
    await hover([5, 300]);
    await until(() => !layers[0].open);
  });
});
