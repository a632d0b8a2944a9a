// Terser joins neighbouring declarations only if they have the same keyword, and one keyword compresses better than two.
import { respelling } from './respelling.mjs';

/** Goes before terser. */
export const onlyLet = respelling('only-let', ({ kind, start }, respell) => {
  if (kind === 'const') respell(start, start + kind.length, 'let');
});
