// These rules limit where a template may put data, so that data stays text and never becomes code.

/** Elements whose text or attributes are code, or change how the whole page loads. */
const CODE_ELEMENT = /^(script|style|base|meta|link)$/;
const CODE_ATTRIBUTE = /^(on|srcdoc$|attributename$)/i;
/** Attributes that hold a URL. An SVG animation can set a link through the last four. */
const URL_ATTRIBUTE = /^((xlink:)?href|src|action|formaction|data|codebase|poster|cite|ping|from|to|by|values)$/i;
const SHOWS_MEDIA = /^(img|image|video|audio|source|track|input)$/;

export function isCodeElement(element: Element | null): boolean {
  return !!element && CODE_ELEMENT.test(element.localName);
}

export function isCodeAttribute(element: Element, name: string): boolean {
  return isCodeElement(element) || CODE_ATTRIBUTE.test(name);
}

export function isScriptUrl(element: Element, name: string, value: string): boolean {
  if (!URL_ATTRIBUTE.test(name)) return false;
  // URL parsers skip white space and control characters.
  const urls = (name === 'values' ? value.split(';') : [value]).map((url) => url.replace(/[\0- ]/g, ''));
  // A `data:` document can run scripts too; a `data:` picture cannot.
  const scheme = SHOWS_MEDIA.test(element.localName) ? /^(javascript|vbscript):/i : /^(javascript|vbscript|data):/i;
  return urls.some((url) => scheme.test(url));
}
