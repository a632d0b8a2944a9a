// What the features share with the first download. If they imported these values, bundlers would split that download.
import { css } from '@lit/reactive-element';
import { indexForKey } from '../../a11y/roving-focus.js';
import { RowContent, arrowStep, putInOrder, slotFor, textFlow } from '../../collection/index.js';
import { isPending } from '../../data/pending.js';
import { resolveLength } from '../../dom/lengths.js';
import { hasTrait } from '../../dom/traits.js';
import { writeAttributes } from '../../dom/write-attribute.js';
import { hasCommandKey, isKeyHandled } from '../../input/keys.js';
import { floorIndex } from '../../util/floor-index.js';
import { groupByKey } from '../../util/group-by-key.js';
import { pathReader } from '../../util/path.js';

export const sharedTools = {
  RowContent,
  arrowStep,
  css,
  floorIndex,
  groupByKey,
  hasCommandKey,
  hasTrait,
  indexForKey,
  isKeyHandled,
  isPending,
  pathReader,
  putInOrder,
  resolveLength,
  slotFor,
  textFlow,
  writeAttributes,
};

export type SharedTools = Readonly<typeof sharedTools>;
