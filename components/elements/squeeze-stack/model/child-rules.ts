/**
 * Returns style rules that give the n-th child the n-th declarations. Neighbours with equal declarations share a rule,
 * because the browser tests every rule against every child.
 */
export function childRules(declarations: readonly string[]): string {
  let rules = '';
  let first = 0;
  declarations.forEach((text, index) => {
    if (text === declarations[index + 1]) return;
    if (text) rules += `::slotted(:nth-child(n+${first + 1}):nth-child(-n+${index + 1})){${text}}`;
    first = index + 1;
  });
  return rules;
}
