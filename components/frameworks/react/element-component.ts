import { createComponent } from '@lit/react';
import * as React from 'react';
import type { ElementInfo } from '../element-types.js';
import { listenerName } from '../names.js';
import { serverAttributes } from '../server-attributes.js';

export type AnyProps = Record<string, unknown> & React.PropsWithChildren<React.RefAttributes<HTMLElement>>;

const only = (props: AnyProps, test: (name: string) => boolean): AnyProps =>
  Object.fromEntries(Object.entries(props).filter(([name]) => test(name)));

export function elementComponent(info: ElementInfo): React.FunctionComponent<AnyProps> {
  const events = Object.fromEntries(info.events.map((type) => [listenerName(type), type]));
  const Bound = createComponent({ react: React, tagName: info.tag, elementClass: info.element, events });

  function Component(props: AnyProps): React.ReactNode {
    // @lit/react sets every prop in every render, and `undefined` would keep undoing what the user has done.
    const given = only(props, (name) => props[name] !== undefined);
    if (typeof window !== 'undefined') return React.createElement(Bound as React.FunctionComponent, given);
    const common = only(given, (name) => !(name in info.settings || name in events));
    return React.createElement(info.tag, { ...common, ...serverAttributes(info, given) });
  }
  return Object.assign(Component, { displayName: info.tag });
}
