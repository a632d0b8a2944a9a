export function childTemplates(host: Element): HTMLTemplateElement[] {
  return [...host.children].filter((child): child is HTMLTemplateElement => child.localName === 'template');
}

/** The parser fills a template's `content`, but frameworks that build it node by node fill the element itself. */
export function templateNodes(template: HTMLTemplateElement): Node[] {
  return [...template.content.childNodes, ...template.childNodes];
}
