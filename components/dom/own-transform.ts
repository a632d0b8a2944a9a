/** The matrix of a box's own `rotate`, `scale` and `transform`. It leaves out the `translate` property. */
export function ownTransformOf({ display, rotate, scale, transform }: CSSStyleDeclaration): DOMMatrix {
  const words = rotate.split(' ');
  const rotation =
    words.length > 2 ? `rotate3d(${words.join()})` : `rotate${words.length > 1 ? words[0] : ''}(${words.at(-1)})`;
  const steps = [
    rotate !== 'none' && rotation,
    scale !== 'none' && `scale(${scale.split(' ', 2).join()})`,
    transform !== 'none' && transform,
  ];
  return new DOMMatrix(/^(inline|contents)$/.test(display) ? '' : steps.filter(Boolean).join(' '));
}
