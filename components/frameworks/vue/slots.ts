import { type Slots, type VNode, cloneVNode, h } from 'vue';

/** Vue's slots as the element's children. A named one is its one element, or else a box around what it has. */
export function childrenFrom(slots: Slots): (VNode | VNode[] | undefined)[] {
  const named = Object.keys(slots).filter((name) => !/^(default|item|_.*)$/.test(name));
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
