import { ChildrenController } from '../../observe/children-controller.js';

/** Watches the children of a dock, which skips a full layout if it can tell that none of them has changed. */
export class DockChildren extends ChildrenController {
  /** Whether there are changes that the observer has yet to report. If so, the caller must deal with them. */
  takeChanges(): boolean {
    const hasChanges = this.observer.takeRecords().length > 0;
    if (hasChanges) this.hostConnected();
    return hasChanges;
  }
}
