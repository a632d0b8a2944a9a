/**
 * This is false in jsdom and happy-dom, where applications run their unit tests. They lay nothing out, and lack much that
 * depends on layout. The check names an interface that tests have no reason to mock, unlike `ResizeObserver`.
 * Elsewhere, `?.` before a standard method such as `scrollIntoView` is there for the same two environments.
 */
export const hasLayout = 'ResizeObserverSize' in globalThis;

/** Whether CSS accepts a value. With no layout there is nothing to ask, and a wrong value does no harm. */
export const supportsCss = (property: string, value: string): boolean => !hasLayout || CSS.supports(property, value);
