import '../layout-panel/panels.js';
import { expect, mount, rect, settle } from '../support/index.js';

for (const width of [173, 400]) {
  it(`a window from ${width}px keeps no room for a scrollbar that its content's layout took away`, async () => {
    const { window, last } = await mount(
      `<dock-window id="window" style="width: ${width}px">
        <wrap-panel>
          <steady-box values="A very long value that is too wide for the window"><button>Go</button></steady-box>
        </wrap-panel>
        <div id="last" style="height: 20px"></div>
      </dock-window>`,
    );
    window.style.width = '173px';
    await settle();
    expect(rect(window).bottom - rect(last).bottom).to.be.closeTo(1, 0.1);
  });
}
