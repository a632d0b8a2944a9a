import { describeValue } from '../../util/report.js';
import { Scene } from './features/occlusion/scene.js';
import { survey } from './features/occlusion/survey.js';
import { ANY, type HiddenReason, type Sight } from './model/sight.js';
import { styleReasonOf } from './style-reason.js';
import { isElement } from '../../dom/tree.js';

export interface Visibility {
  visible: boolean;
  ratio: number;
  reason: HiddenReason | null;
  coveredBy: Element | null;
}

function sightOf(target: Element): Sight {
  const reason = styleReasonOf(target);
  if (reason) return { ratio: 0, reason };
  const page = target.ownerDocument;
  const sight = survey(new Scene(page), [{ target, root: null, margin: '0px', needed: ANY }])[0]!;
  return page.hidden && !sight.reason ? { ratio: 0, reason: 'page-hidden' } : sight;
}

/** Whether a person can see any of the element now, counting what is painted over it. It reads the whole page. */
export function visibilityOf(element: Element): Visibility {
  if (!isElement(element))
    throw new TypeError(`visibilityOf: element must be an element, not ${describeValue(element)}.`);
  const { ratio, reason, coveredBy = null } = sightOf(element);
  return { visible: !reason, ratio, reason, coveredBy };
}
