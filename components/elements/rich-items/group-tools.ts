// What the code for groups shares with the first download. If it imported these values, bundlers would split that download.
import { css } from '@lit/reactive-element';
import { RowContent, arrowStep, putInOrder, slotFor, textFlow } from '../../collection/index.js';
import { isPending } from '../../data/pending.js';
import { writeAttributes } from '../../dom/write-attribute.js';
import { isKeyHandled } from '../../input/keys.js';
import { floorIndex } from '../../util/floor-index.js';
import { groupByKey } from '../../util/group-by-key.js';
import { pathReader } from '../../util/path.js';

export const sharedTools = {
  RowContent,
  arrowStep,
  css,
  floorIndex,
  groupByKey,
  isKeyHandled,
  isPending,
  pathReader,
  putInOrder,
  slotFor,
  textFlow,
  writeAttributes,
};
