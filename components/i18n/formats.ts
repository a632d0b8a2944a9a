// One vocabulary of formats for templates, table columns and plot axes. It has no DOM.
import { isMissing } from '../util/missing.js';
import { logError } from '../util/report.js';
import { dateFormats } from './formats/dates.js';
import { numberFormats } from './formats/numbers.js';
import type { BuiltInFormat, Write } from './formats/types.js';
import { usableLocale } from './usable-locale.js';

/** A page's own format. `argument` is the text after the colon. It is not called for a missing value. */
export type Format = (value: unknown, item: unknown, argument: string | undefined) => unknown;
export type Formats = Readonly<Record<string, Format>>;
export type Formatter = (value: unknown, item?: unknown) => string;

const BUILT_IN: Readonly<Record<string, BuiltInFormat>> = { ...numberFormats, ...dateFormats };

/** The built-in formatters by language and spec, because an `Intl` object is slow to create. */
const cache = new Map<string, Formatter | undefined>();

// This file loads on demand, so it imports neither `toText` nor `languageTag`: each would split an element's download.
const toText = (value: unknown): string => String(value ?? '');

function formatterOf(write: (value: unknown, item: unknown) => string | undefined): Formatter {
  return (value, item) => (isMissing(value) ? '' : (write(value, item) ?? toText(value)));
}

function ownFormatter(format: Format, argument: string | undefined): Formatter {
  let hasFailed = false;
  return formatterOf((value, item) => {
    try {
      return toText(format(value, item, argument));
    } catch (error) {
      // The error is reported only once, because a format runs for every row.
      if (!hasFailed) logError(error);
      hasFailed = true;
      return undefined;
    }
  });
}

function builtInFormatter(name: string, argument: string | undefined, lang: string): Formatter | undefined {
  const id = `${lang}|${name}|${argument ?? ''}`;
  if (!cache.has(id)) {
    const write: Write | undefined = Object.hasOwn(BUILT_IN, name)
      ? BUILT_IN[name]!(usableLocale(lang), argument)
      : undefined;
    cache.set(id, write && formatterOf(write));
  }
  return cache.get(id);
}

/**
 * Returns the function for a spec such as `currency:EUR`, or `undefined` if the format is unknown or its argument cannot
 * be used. A format in `own` wins over a built-in one. The function gives empty text for a missing value, and the value
 * as it is if the format cannot take it.
 */
export function formatter(spec: string, locale: string | undefined, own?: Formats | null): Formatter | undefined {
  const colon = spec.indexOf(':');
  const name = (colon < 0 ? spec : spec.slice(0, colon)).trim();
  const argument = (colon >= 0 && spec.slice(colon + 1).trim()) || undefined;
  const format = own && Object.hasOwn(own, name) ? own[name] : undefined;
  return typeof format === 'function'
    ? ownFormatter(format, argument)
    : builtInFormatter(name.toLowerCase(), argument, locale ?? '');
}
