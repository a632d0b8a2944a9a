import { computed, isReactive, toRaw } from 'vue';

export type AnyProps = Record<string, unknown>;

/** An element takes the same array for no change, so it gets a copy of one that may be changed in place. */
function copyIfReactive(props: AnyProps, name: string): unknown {
  const value = props[name];
  if (!Array.isArray(value) || !isReactive(value)) return value;
  const raw = toRaw(value);
  // Items stay reactive, for the rows. A key may be an item, and must then be the very same object.
  const keepsProxies = isReactive(props.items);
  return value.map((each, index) => (keepsProxies ? each : raw[index]));
}

/** Each setting is the same value for as long as its own prop has not changed. */
export function useSettings(props: AnyProps): () => AnyProps {
  const settings = Object.keys(props).map((name) => [name, computed(() => copyIfReactive(props, name))] as const);
  return () => Object.fromEntries(settings.map(([name, { value }]) => [name, value]));
}
