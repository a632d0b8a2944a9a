import { computed, isReactive, toRaw } from 'vue';

export type AnyProps = Record<string, unknown>;

/** An element takes the same array for no change, so it gets a copy of one that may be changed in place. */
function copyIfReactive(name: string, value: unknown): unknown {
  if (!Array.isArray(value) || !isReactive(value)) return value;
  const raw = toRaw(value);
  // Items stay reactive, for the rows. Keys must be the very ones that the element gave.
  return value.map((each, index) => (name === 'items' ? each : raw[index]));
}

/** Each setting is the same value for as long as its own prop has not changed. */
export function useSettings(props: AnyProps): () => AnyProps {
  const settings = Object.keys(props).map((name) => [name, computed(() => copyIfReactive(name, props[name]))] as const);
  return () => Object.fromEntries(settings.map(([name, { value }]) => [name, value]));
}
