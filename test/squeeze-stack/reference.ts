/** Water-filling by bisection, straight from its definition. */
export function referenceSizes(claims, room) {
  const sizes = claims.map(({ natural, min }) => Math.max(min, natural));
  const fitsAt = (priority, level) => {
    claims.forEach(
      (claim, index) =>
        claim.priority === priority && (sizes[index] = Math.max(claim.min, Math.min(claim.natural, level))),
    );
    return sizes.reduce((total, size) => total + size, 0) <= room;
  };
  for (const priority of [...new Set(claims.map((claim) => claim.priority))].sort((a, b) => a - b)) {
    let [low, high] = [0, 10_000];
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (fitsAt(priority, middle)) low = middle;
      else high = middle;
    }
    if (fitsAt(priority, low)) break;
  }
  return sizes;
}
