import { type Formats, type Formatter, formatter } from '../../i18n/formats.js';
import { describeValue } from '../../util/report.js';
import type { DataContext } from './data-context.js';
import { warnOnce } from './warn-once.js';

type Host = DataContext['host'];

/** Each element's formatters by language and spec, for as long as its `formats` stay the same. */
const caches = new WeakMap<Host, { own: Formats | null; formatters: Map<string, Formatter> }>();

function formatterFor(host: Host, spec: string, lang: string): Formatter | undefined {
  const own = host.formats;
  let cache = caches.get(host);
  if (cache?.own !== own) caches.set(host, (cache = { own, formatters: new Map() }));
  const id = `${lang}|${spec}`;
  const found = cache.formatters.get(id) ?? formatter(spec, lang, own);
  if (found) cache.formatters.set(id, found);
  return found;
}

/** A missing value stays missing, so that an attribute which is one binding is removed for it. */
export function applyFormat(host: Host, spec: string, lang: unknown, value: unknown, item: unknown): unknown {
  const format = formatterFor(host, spec, String(lang));
  if (!format)
    warnOnce(
      host,
      `has no format ${describeValue(spec)}, and shows those values as they are. Check its name and argument, or add it to the property formats.`,
    );
  return format && value != null ? format(value, item) : value;
}
