// Makes up landscapes, so that the page needs no files. The same number always gives the same picture.

/** Each subject has the hue of its land, the number of peaks across a square, and their height. */
const LANDS = {
  Mountains: { hue: 265, peaks: 5, height: 22, isJagged: true },
  Hills: { hue: 140, peaks: 2, height: 12, isJagged: false },
  Dunes: { hue: 65, peaks: 1.5, height: 9, isJagged: false },
  Sea: { hue: 225, peaks: 9, height: 1.5, isJagged: false },
};
const SKIES = {
  'at dawn': ['#7f9bd1', '#ffd9b0'],
  'at noon': ['#3f8fe0', '#d6efff'],
  'at dusk': ['#4b3a80', '#ff9a62'],
  'at night': ['#0a1030', '#3c4f8c'],
};
const RATIOS = [3 / 2, 3 / 2, 4 / 3, 16 / 9, 1, 2 / 3, 3 / 4, 5 / 2];

export const SUBJECTS = /** @type {(keyof typeof LANDS)[]} */ (Object.keys(LANDS));
const TIMES = /** @type {(keyof typeof SKIES)[]} */ (Object.keys(SKIES));

/** Returns a function that gives the same numbers from 0 up to 1 for the same seed. @param {number} seed */
function randomFrom(seed) {
  return () => Math.abs(Math.sin((seed += 0.137) * 127.1) * 43758.5453) % 1;
}

export class Picture {
  /** @param {number} id */
  constructor(id) {
    const random = randomFrom(id);
    /** @template T @param {T[]} values */
    const pick = (values) => values[Math.floor(random() * values.length)];
    this.id = id;
    this.ratio = pick(RATIOS);
    this.subject = pick(SUBJECTS);
    this.time = pick(TIMES);
    this.title = `${this.subject} ${this.time}, no. ${id}`;
  }

  /** The picture is drawn only when a row asks for it. */
  get src() {
    const random = randomFrom(-this.id);
    const width = 100 * this.ratio;
    const { hue, peaks, height, isJagged } = LANDS[this.subject];
    const [top, horizon] = SKIES[this.time];
    const light = this.time === 'at night' ? 38 : 62;
    const count = Math.ceil(peaks * this.ratio);
    const ridges = [0, 1, 2].map((depth) => {
      const level = () => 62 + depth * 13 - random() * height;
      let path = `M0 ${level()}`;
      for (let at = 1; at <= count; at++) {
        const [middle, end] = [((at - 0.5) * width) / count, (at * width) / count];
        path += `${isJagged ? 'L' : 'S'}${middle} ${level()} ${end} ${level()}`;
      }
      return `<path d="${path}V100H0z" fill="oklch(${light - depth * 11}% 0.09 ${hue + random() * 20})"/>`;
    });
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} 100">
      <linearGradient id="sky" x2="0" y2=".7"><stop stop-color="${top}"/><stop offset="1" stop-color="${horizon}"/></linearGradient>
      <rect width="${width}" height="100" fill="url(#sky)"/>
      <circle cx="${width * (0.15 + random() * 0.7)}" cy="${15 + random() * 30}" r="${5 + random() * 4}" fill="#fff6dc"/>
      ${ridges.join('')}</svg>`;
    return `data:image/svg+xml,${encodeURIComponent(svg)}`;
  }
}
