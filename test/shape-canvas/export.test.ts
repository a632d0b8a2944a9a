import { expect, hover, insert, onCleanup, range, screenshot, settle, takeWarnings, until } from '../support/index.js';
import { box, canvasWith, fixture } from './support.js';

const grid = (step) =>
  range((400 / step) * (300 / step), (at) => [(at * step) % 400, Math.floor((at * step) / 400) * step]);

async function restored() {
  const { canvas } = await canvasWith([], '');
  canvas.restore(await fixture());
  await settle();
  return canvas;
}

async function cover(markup, src) {
  const image = insert(
    `${markup}<img usemap="#shapes" style="position: absolute; top: 0; left: 0; background: white">`,
  ).lastElementChild;
  image.src = src;
  await image.decode();
  await settle();
}

describe("<shape-canvas>'s export", () => {
  it('as SVG looks like the canvas', async () => {
    const canvas = await restored();
    const [layer] = canvas.shadowRoot.querySelectorAll('canvas');
    await until(() => layer.getContext('2d').getImageData(342, 230, 1, 1).data[3] > 0, "the shape's image");
    const painted = await screenshot();
    canvas.hidden = true;
    await cover('', `data:image/svg+xml,${encodeURIComponent(canvas.toSVG())}`);
    const exported = await screenshot();
    const differ = (a, b) => a.some((value, at) => Math.abs(value - b[at]) > 96);
    expect(grid(1).filter((at) => differ(painted(...at), [255, 255, 255])).length).to.be.above(12_000);
    expect(grid(1).filter((at) => differ(painted(...at), exported(...at))).length).to.be.below(150);
  });

  it('as a standalone SVG shows its images in an <img>, and links to one that it cannot read', async () => {
    const [red, blue, gone] = await Promise.all(
      ['red', 'blue', 'green'].map(async (fillStyle) => {
        const context = Object.assign(new OffscreenCanvas(40, 30).getContext('2d'), { fillStyle });
        context.fillRect(0, 0, 40, 30);
        // The file has no type, as from a server that names none.
        const url = URL.createObjectURL(new Blob([await context.canvas.convertToBlob()]));
        onCleanup(() => URL.revokeObjectURL(url));
        return url;
      }),
    );
    URL.revokeObjectURL(gone);
    const { canvas } = await canvasWith([
      box('group', 20, 0, 20, 30, { type: 'group', children: [box('in', 0, 0, 20, 30, { type: 'image', src: blue })] }),
      box('gone', 0, 0, 2, 2, { type: 'image', src: gone }),
    ]);
    canvas.src = red;
    const svg = await canvas.toStandaloneSVG();
    expect([svg.includes(gone), canvas.toSVG().includes(red), takeWarnings().length]).to.deep.equal([true, true, 1]);
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    expect([image.naturalWidth, image.naturalHeight]).to.deep.equal([40, 30]);
    const context = new OffscreenCanvas(40, 30).getContext('2d');
    const colourAt = (x) => [...context.getImageData(x, 15, 1, 1).data].join();
    // WebKit decodes the images inside an SVG after the SVG itself.
    await until(
      () => (context.drawImage(image, 0, 0), colourAt(10) === '255,0,0,255' && colourAt(30) === '0,0,255,255'),
    );
  });

  it('as an image map hits where hitTest does', async () => {
    const canvas = await restored();
    await cover(
      canvas.toImageMap(),
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300"/>',
    );
    const hrefAt = (x, y) => canvas.hitTest(x, y)?.data?.href ?? null;
    const isClear = ([x, y], by) =>
      [-by, by].every((dx) => [-by, by].every((dy) => hrefAt(x + dx, y + dy) === hrefAt(x, y)));
    // The points are near an outline but not on it, because browsers round an area's coordinates.
    const points = grid(2)
      .filter((at) => isClear(at, 1.5) && !isClear(at, 4))
      .filter((_, index) => index % 13 === 0);
    expect(new Set(points.map((at) => hrefAt(...at))).size).to.equal(5);
    let last;
    document.querySelector('map').parentElement.onpointermove = (event) => (last = event);
    for (const [x, y] of points) {
      await hover([x, y]);
      await until(() => last?.clientX === x && last.clientY === y);
      expect(last.target.getAttribute('href'), `${x}, ${y}`).to.equal(hrefAt(x, y));
    }
  });

  it('keeps text as text, and drops script URLs', async () => {
    const text = `"'><script>&amp;]]>`;
    const urls = [
      'javascript:alert(1)',
      ' JaVa\tScript:alert(1)',
      '\u0001javascript:1',
      'data:text/html,hi',
      'vbscript:1',
      `/ok?${text}`,
    ];
    const style = { fill: 'url(#other)', stroke: text, fontFamily: text };
    const { canvas } = await canvasWith(
      urls.map((href, at) =>
        box(text + at, 0, 0, 99, 99, {
          type: at < 5 ? 'image' : 'rect',
          src: href,
          label: `${text}\0\ud800`,
          text,
          style,
          data: { href },
        }),
      ),
      'hidden',
    );
    const svg = new DOMParser().parseFromString(canvas.toSVG(), 'image/svg+xml');
    const map = new DOMParser().parseFromString(canvas.toImageMap(text), 'text/html');
    for (const page of [svg, map]) {
      expect(page.querySelectorAll('script, parsererror, image, [fill^=url]').length).to.equal(0);
      expect([...page.querySelectorAll('[href]')].map((each) => each.getAttribute('href'))).to.deep.equal([urls[5]]);
    }
    expect([svg.querySelector('text').textContent, map.querySelector('map').name]).to.deep.equal([text, text]);
    expect([svg.querySelector('title').textContent, map.querySelector('area').alt]).to.deep.equal(
      range(2, () => `${text}\ufffd\ufffd`),
    );
  });
});
