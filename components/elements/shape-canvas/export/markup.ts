// Markup in which the page's text stays text.

/** What XML cannot hold, even escaped. */
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

export const escaped = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"'\t\n\r]/g, (each) => `&#${each.charCodeAt(0)};`);

export const short = (value: number): number => Number(value.toFixed(6));

export type Attributes = Record<string, string | number | undefined | null | false>;

export function startTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value == null || value === false ? '' : ` ${key}="${typeof value === 'number' ? short(value) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}>`;
}

/** `content` is markup. */
export const tag = (name: string, attributes: Attributes, content = ''): string =>
  `${startTag(name, attributes)}${content}</${name}>`;

/** Parsed as a browser would, so that no spelling of a scheme gets by. */
function parse(url: unknown, base: string): URL | undefined {
  try {
    const parsed = typeof url === 'string' && url ? new URL(url, base) : undefined;
    return parsed && !/^(javascript|vbscript):$/.test(parsed.protocol) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** A shape's `data.href`, unless it could run a script. */
export function linkOf(data: unknown): string | undefined {
  const href = (data as { href?: string } | null | undefined)?.href;
  return /^(data:|blob:)?$/.test(parse(href, 'https://localhost/')?.protocol ?? '') ? undefined : href;
}

/** Absolute, so that the export shows it anywhere. */
export function imageUrl(src: unknown, base: string): string | undefined {
  const url = parse(src, base);
  return url?.protocol === 'data:' && !/^image\//i.test(url.pathname) ? undefined : url?.href;
}
