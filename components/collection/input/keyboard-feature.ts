import { Feature } from '../../element/feature.js';

/** This code is needed only once the focus has entered a list. Moving and selecting with keys work without it. */
export const keyboard = new Feature('type-ahead and the tab order', () => import('../features/keyboard.js'));
