import { type Slots, type VNode, cloneVNode, h } from 'vue';

/** Turns Vue's slots into children. A named slot's content is wrapped in a `<div>`, unless it is a single element. */
export function childrenFrom(slots: Slots): (VNode | VNode[] | undefined)[] {
  const named = Object.keys(slots).filter((name) => slots[name] && !/^(default|item|group|_.*)$/.test(name));
  return [
    slots.default?.(),
    named.map((slot) => {
      const nodes = slots[slot]!();
      const own = { slot, key: slot };
      return nodes.length === 1 && typeof nodes[0]!.type === 'string'
        ? cloneVNode(nodes[0]!, own)
        : h('div', own, nodes);
    }),
  ];
}
