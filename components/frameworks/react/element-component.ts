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

  function Component({ ref, ...props }: AnyProps): React.ReactNode {
    const element = React.useRef<HTMLElement & AnyProps>(null);
    const applied = React.useRef<AnyProps>({});
    // Settings bypass @lit/react, which sets every prop in every render and would close a window that the user opened.
    React.useLayoutEffect(() => {
      for (const name in info.settings) {
        const isControlled = name in info.models && props[name] !== undefined;
        if (isControlled || !Object.is(props[name], applied.current[name])) element.current![name] = props[name];
      }
      applied.current = props;
    });
    React.useImperativeHandle(ref, () => element.current!, []);

    const others = only(props, (name) => !(name in info.settings) && props[name] !== undefined);
    if (typeof window !== 'undefined')
      return React.createElement(Bound as React.FunctionComponent<AnyProps>, { ...others, ref: element });
    return React.createElement(info.tag, {
      ...only(others, (name) => !(name in events)),
      ...serverAttributes(info, props),
    });
  }
  return Object.assign(Component, { displayName: info.tag });
}
