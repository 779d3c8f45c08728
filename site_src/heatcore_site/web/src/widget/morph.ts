/** Rewriting HTML in place: focus and scroll survive, and only what differs is laid out again. */

const template = document.createElement("template");

export function morph(target: Element, html: string): void {
  if (target instanceof SVGElement) {
    target.innerHTML = html;
    return;
  }
  template.innerHTML = html;
  morphChildren(target, template.content);
  template.innerHTML = "";
}

function morphChildren(target: Node, source: Node): void {
  let old = target.firstChild;
  for (let fresh = source.firstChild; fresh; ) {
    const [nextOld, nextFresh] = [old?.nextSibling ?? null, fresh.nextSibling];
    if (!old) target.appendChild(fresh);
    else if (old.nodeName !== fresh.nodeName) old.replaceWith(fresh);
    else if (!old.isEqualNode(fresh)) morphNode(old, fresh);
    [old, fresh] = [nextOld, nextFresh];
  }
  while (old) {
    const next: ChildNode | null = old.nextSibling;
    old.remove();
    old = next;
  }
}

function morphNode(old: Node, fresh: Node): void {
  if (!(old instanceof Element && fresh instanceof Element)) {
    old.nodeValue = fresh.nodeValue;
    return;
  }
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && name !== "tabindex") old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  morphChildren(old, fresh);
}
