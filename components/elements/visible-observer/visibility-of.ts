import { describeValue } from '../../util/report.js';
import { Scene } from './features/occlusion/scene.js';
import { measureOcclusion } from './features/occlusion/measure-occlusion.js';
import { MIN_RATIO, type HiddenReason, type Observation } from './model/observation.js';
import { styleReasonOf } from './style-reason.js';
import { isElement } from '../../dom/tree.js';

export interface Visibility {
  visible: boolean;
  ratio: number;
  reason: HiddenReason | null;
  coveredBy: Element | null;
}

function observationOf(target: Element): Observation {
  const reason = styleReasonOf(target);
  if (reason) return { ratio: 0, reason };
  const page = target.ownerDocument;
  const observation = measureOcclusion(new Scene(page), [{ target, root: null, margin: '0px', needed: MIN_RATIO }])[0]!;
  return page.hidden && !observation.reason ? { ratio: 0, reason: 'page-hidden' } : observation;
}

/** Returns whether a person can see any of the element now, counting what covers it. It measures the whole page. */
export function visibilityOf(element: Element): Visibility {
  if (!isElement(element))
    throw new TypeError(`visibilityOf: element must be an element, not ${describeValue(element)}.`);
  const { ratio, reason, coveredBy = null } = observationOf(element);
  return { visible: !reason, ratio, reason, coveredBy };
}
