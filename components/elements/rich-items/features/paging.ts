export { FailureNotices } from '../../failure-notices.js';
export { PagedItems } from '../model/paged-items.js';
