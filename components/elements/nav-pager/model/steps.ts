export type Move = 'first' | 'previous' | 'next' | 'last';

/** Returns the position after a move, which is the first record of a page, or `position` if the move is not possible. */
export function positionAfter(move: Move, position: number, count: number, pageSize: number): number {
  const pageOf = (record: number): number => Math.floor((record - 1) / pageSize);
  const [page, lastPage] = [pageOf(position), pageOf(count)];
  const isBack = move === 'first' || move === 'previous';
  if (count === 0 || (!isBack && page === lastPage)) return position;
  return { first: 0, previous: Math.max(0, page - 1), next: page + 1, last: lastPage }[move] * pageSize + 1;
}
