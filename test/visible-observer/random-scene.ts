// A magenta target among nested boxes of all the kinds that CSS paints in different orders.
import fc from 'fast-check';

export function randomScene(seed, parent) {
  const numbers = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 2000 });
  const between = (low, high) => low + Math.floor((numbers.pop() / 1000) * (high - low + 1));
  const pick = (...choices) => choices[between(0, choices.length - 1)];
  const size = () => `width: ${between(40, 200)}px; height: ${between(40, 160)}px`;
  const inset = () => `left: ${between(0, 160)}px; top: ${between(0, 140)}px`;
  const depth = () => `z-index: ${pick('auto', 'auto', -1, 0, 1, 2)}`;
  const placement = () =>
    pick(
      `position: absolute; ${inset()}; ${depth()}`,
      `position: absolute; ${inset()}; ${depth()}`,
      `position: fixed; ${inset()}; ${depth()}`,
      `position: relative; margin-bottom: -100px; ${depth()}`,
      `position: sticky; top: 40px; margin-bottom: -80px; ${depth()}`,
      `margin: 0 0 -${between(60, 120)}px ${between(0, 90)}px; ${depth()}`,
      `float: left; margin: 0 -${between(60, 160)}px -100px 0`,
      `display: inline-block; vertical-align: top; margin: 0 -120px -100px 20px`,
    );
  const look = () =>
    pick(
      '',
      '',
      '',
      'border-radius: 50%',
      'border-radius: 30px 0',
      `rotate: ${between(5, 80)}deg`,
      'clip-path: polygon(0 0, 100% 20%, 40% 100%)',
      'scale: .7',
    );
  const paint = () =>
    pick(
      ...Array(5).fill('background: teal'),
      '',
      'border: 18px solid navy',
      'background: teal; visibility: hidden',
      'background: teal; opacity: 0',
    );
  const grouping = () =>
    pick(
      '',
      '',
      'isolation: isolate',
      'overflow: clip',
      'contain: paint',
      'display: grid',
      'display: flex',
      'overflow: hidden; border-radius: 40px',
    );

  function add(container, style) {
    const box = container.appendChild(document.createElement('div'));
    box.style.cssText = `box-sizing: border-box; flex: none; order: ${between(0, 1)}; pointer-events: ${pick('auto', 'none')}; ${style}`;
    return box;
  }

  const stage = add(parent, 'position: relative; width: 440px; height: 400px; overflow: hidden; isolation: isolate');
  const page = add(stage, 'height: 900px; padding: 50px');
  const containers = [page, page];
  const targetAt = between(0, 5);
  let target, area;
  for (let count = 0; count < 9; count++) {
    if (count === targetAt) {
      const [width, height, isRound] = [between(100, 180), between(80, 140), pick(true, false, false)];
      target = add(
        pick(...containers),
        `${placement()}; width: ${width}px; height: ${height}px; background: magenta; border-radius: ${isRound ? '50%' : 0}; rotate: ${pick('none', 'none', '20deg')}`,
      );
      area = width * height * (isRound ? Math.PI / 4 : 1);
    } else if (pick(true, false, false)) {
      const group = add(
        pick(...containers),
        `${placement()}; width: 240px; height: 200px; ${grouping()}; background: ${pick('none', 'none', 'gold')}`,
      );
      containers.push(
        group,
        pick(group, group, undefined) ?? add(group, 'display: contents').attachShadow({ mode: 'open' }),
      );
    } else add(pick(...containers), [placement(), size(), look(), paint()].join(';'));
  }
  return { target, area, scroll: () => (stage.scrollTop = pick(0, 30, 70)) };
}
