import type { HTMLAttributes, PublicProps, VNode } from 'vue';
import type { Attributes, ElementInfo, Listeners, Override, Settings } from '../element-types.js';

/** What `v-model:name` listens to. */
type Models<Element, Info extends ElementInfo> = {
  [Name in keyof Info['models'] & keyof Element & string as `onUpdate:${Name}`]?: (value: Element[Name]) => void;
};

export type Props<Element, Info extends ElementInfo, Events> = Override<
  HTMLAttributes,
  Settings<Element, Info> & Listeners<Element, Events> & Models<Element, Info>
> &
  PublicProps;

export type CollectionProps<Element, Info extends ElementInfo, Events> = Omit<Props<Element, Info, Events>, 'slotted'>;

export interface Instance<Element, Props> {
  $props: Props;
  $slots: { default?(): VNode[] };
  /** The element itself. */
  $el: Element;
}

export interface CollectionInstance<Element, Props, Item> extends Instance<Element, Props> {
  $slots: { default?(): VNode[]; item?(row: { item: Item; index: number }): VNode[] };
}

type TagProps<Element, Info extends ElementInfo, Events> = Override<
  HTMLAttributes,
  Settings<Element, Info> & Listeners<Element, Events>
>;

/** A plain tag. */
export type Tag<Element, Info extends ElementInfo, Events> = new () => {
  $props: TagProps<Element, Info, Events> & Attributes<Element, Info> & PublicProps;
};
