// The layouts `inline` and `flow`, whose rows are part of the surrounding text.
import type { CSSResult } from 'lit';
import type { CustomLayout } from '../../../collection/index.js';
import type { SharedTools } from '../shared-tools.js';
import type { LayoutForCount, LayoutHost } from './layout-module.js';
import { textStyles } from './text-layouts.styles.js';
import { TextWindow } from './text-window.js';

let styles: CSSResult | undefined;
let inline: CustomLayout | undefined;
let flow: CustomLayout | undefined;

const createWindow: NonNullable<CustomLayout['createWindow']> = (...args) => new TextWindow(...args);

export const stylesFor = ({ css }: SharedTools): CSSResult => (styles ??= textStyles(css));

export function layoutsFor(host: LayoutHost, { roles }: CustomLayout): LayoutForCount {
  inline ??= { name: 'inline', roles, isInline: true, createWindow };
  flow ??= { name: 'flow', roles: (state) => (state.canSelect ? roles(state) : { row: 'paragraph' }), createWindow };
  const layout = host.layout === 'inline' ? inline : flow;
  return () => layout;
}
