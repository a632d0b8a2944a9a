/** Orders the nodes outwards from one that is not moved, preferably `steady`, because moving a row loses its focus. */
export function putInOrder(parent: Element, nodes: readonly ChildNode[], steady?: ChildNode): void {
  const pivot = nodes.find((node) => node === steady) ?? nodes.find((node) => node.parentNode === parent) ?? nodes[0];
  if (!pivot) return;
  if (pivot.parentNode !== parent) parent.append(pivot);
  const pivotAt = nodes.indexOf(pivot);
  for (let at = pivotAt + 1; at < nodes.length; at++) {
    if (nodes[at - 1]!.nextSibling !== nodes[at]) nodes[at - 1]!.after(nodes[at]!);
  }
  for (let at = pivotAt - 1; at >= 0; at--) {
    if (nodes[at + 1]!.previousSibling !== nodes[at]) nodes[at + 1]!.before(nodes[at]!);
  }
}
