import { takeWarnings } from '../support/index.js';

/** The keywords that a warning about a refused value lists. */
export const keywordsIn = (warning) => warning?.match(/one of (\w[\w-]*(, [\w-]+)+)/)?.[1].split(', ') ?? [];

/** Every other value of each flag and keyword setting, as pairs of a name and a value. */
export function modesOf(element) {
  const blank = document.createElement(element.localName);
  return [...element.constructor.elementProperties.keys()].flatMap((name) => {
    // With `slotted` the page supplies the rows, so it changes the content and not the mode.
    if (name === 'slotted') return [];
    if (typeof element[name] === 'boolean') return [[name, !element[name]]];
    blank[name] = Symbol('odd');
    const others = keywordsIn(takeWarnings()[0]).filter((keyword) => keyword !== element[name]);
    // Two placements stand for the fourteen.
    return (name === 'placement' ? others.slice(-2) : others).map((keyword) => [name, keyword]);
  });
}
