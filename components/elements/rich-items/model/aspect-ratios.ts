/** No side of a picture is more than this many times as long as the other. */
const MAX_RATIO = 20;

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const RATIO = new RegExp(String.raw`^${NUMBER}(?:\s*[/:x\xd7]\s*${NUMBER})?$`);

/** Reads a width divided by a height: a number, or text such as "1.5", "3/2" or "3:2". */
export function parseRatio(value: unknown): number | undefined {
  let ratio = value;
  if (typeof value === 'string') {
    const [, width = '', height = '1'] = RATIO.exec(value.trim()) ?? [];
    ratio = Number(width.replace(',', '.')) / Number(height.replace(',', '.'));
  }
  if (typeof ratio !== 'number' || !(ratio > 0 && ratio < Infinity)) return undefined;
  return Math.max(1 / MAX_RATIO, Math.min(ratio, MAX_RATIO));
}

interface Ratios {
  readonly ratios: Float64Array;
  /** The first item that has no ratio. All such items count as squares. */
  readonly unusable: { index: number; value: unknown } | undefined;
}

export function readRatios(count: number, valueAt: (index: number) => unknown): Ratios {
  const ratios = new Float64Array(count);
  let unusable: Ratios['unusable'];
  for (let index = 0; index < count; index++) {
    let value: unknown;
    try {
      value = valueAt(index);
    } catch (error) {
      value = String(error);
    }
    const ratio = parseRatio(value);
    if (!ratio) unusable ??= { index, value };
    ratios[index] = ratio ?? 1;
  }
  return { ratios, unusable };
}
