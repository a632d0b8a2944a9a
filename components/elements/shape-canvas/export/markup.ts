// Builds markup safely: text from the page is always escaped.

/** The characters that XML does not allow, even when they are escaped. */
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

export const escaped = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"'\t\n\r]/g, (each) => `&#${each.charCodeAt(0)};`);

export const roundForMarkup = (value: number): number => Number(value.toFixed(6));

export type Attributes = Record<string, string | number | undefined | null | false>;

export function startTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value == null || value === false
      ? ''
      : ` ${key}="${typeof value === 'number' ? roundForMarkup(value) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}>`;
}

/** Builds an element. `content` is markup, so it is not escaped. */
export const tag = (name: string, attributes: Attributes, content = ''): string =>
  `${startTag(name, attributes)}${content}</${name}>`;

/**
 * Parses a URL and rejects script schemes. The browser's own parser is used, so that no unusual spelling gets through.
 */
function parse(url: unknown, base: string): URL | undefined {
  try {
    const parsed = typeof url === 'string' && url ? new URL(url, base) : undefined;
    return parsed && !/^(javascript|vbscript):$/.test(parsed.protocol) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Returns a shape's `data.href`, unless that link could run a script. */
export function linkOf(data: unknown): string | undefined {
  const href = (data as { href?: string } | null | undefined)?.href;
  return /^(data:|blob:)?$/.test(parse(href, 'https://localhost/')?.protocol ?? '') ? undefined : href;
}

/** Returns the absolute URL of an image, so that the exported file shows it from any location. */
export function imageUrl(src: unknown, base: string): string | undefined {
  const url = parse(src, base);
  return url?.protocol === 'data:' && !/^image\//i.test(url.pathname) ? undefined : url?.href;
}
