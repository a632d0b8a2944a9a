import type { Arrangement, Collection } from '../../../collection/index.js';
import type { Folds } from '../model/folds.js';
import type { GroupTools, GroupsHost } from './groups-context.js';
import type { Group, GroupMark } from './row-groups.js';

/** What the parts of the folding code share. */
export interface FoldingState {
  readonly host: GroupsHost;
  readonly tools: GroupTools;
  readonly collection: Collection;
  readonly groups: readonly Group[];
  readonly folds: Folds;
  /** This is `undefined` while the list's groups do not fold. */
  readonly arrangement: Arrangement | undefined;
  /** Returns the run with the mark's value that is nearest to its index, or else the run at that index. */
  findRun(mark: GroupMark): number;
  setFolded(run: number, isFolded: boolean): void;
}
