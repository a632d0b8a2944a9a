import { sum } from '../../../util/numbers.js';

export interface Claim {
  readonly natural: number;
  readonly min: number;
  readonly priority: number;
}

export interface Filling {
  /** For each claim, the common length of its group. It is `Infinity` for a group that gives nothing. */
  readonly levels: number[];
  readonly squeezed: boolean;
  readonly overflowing: boolean;
}

export function sizeAt({ natural, min }: Claim, level: number): number {
  return Math.max(min, Math.min(natural, level));
}

/** The highest level at which a group is `excess` shorter than when whole. The group must have that much to give. */
function levelGiving(group: readonly Claim[], excess: number): number {
  // Going down, a claim starts to give at its natural size and stops at its minimum.
  const steps = group
    .filter(({ natural, min }) => natural > min)
    .flatMap(({ natural, min }) => [
      { level: natural, change: 1 },
      { level: min, change: -1 },
    ])
    .sort((a, b) => b.level - a.level);
  let level = steps[0]!.level;
  let giving = 0;
  for (const step of steps) {
    const given = (level - step.level) * giving;
    if (given >= excess) return level - excess / giving;
    excess -= given;
    level = step.level;
    giving += step.change;
  }
  return level;
}

/** Shares out `room`: lower priorities give first, and within one the longest. A shortfall up to `slack` is let pass. */
export function waterFill(claims: readonly Claim[], room: number, slack = 0): Filling {
  const groups = new Map<number, Claim[]>(claims.map(({ priority }) => [priority, []]));
  for (const claim of claims) groups.get(claim.priority)!.push(claim);

  const levels = new Map<number, number>();
  let excess = sum(claims.map((claim) => sizeAt(claim, Infinity))) - room;
  let squeezed = false;
  for (const [priority, group] of [...groups].sort(([a], [b]) => a - b)) {
    if (excess <= slack) break;
    const spare = sum(group.map((claim) => sizeAt(claim, Infinity) - claim.min));
    levels.set(priority, spare > excess ? levelGiving(group, excess) : 0);
    squeezed ||= spare > 0;
    excess -= Math.min(spare, excess);
  }
  return {
    levels: claims.map(({ priority }) => levels.get(priority) ?? Infinity),
    squeezed,
    overflowing: excess > slack,
  };
}
