// Building and updating elements. Text only ever becomes text nodes.

export const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children.filter((child) => child !== undefined));
  return node;
}

export const html = (tag, attributes, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** One row of a definition list. */
export const fact = (label, value, attributes = {}) =>
  html("div", attributes, html("dt", {}, label), html("dd", {}, ...[value].flat()));

/** Leaves equal text alone, so that a selection lasts and a screen reader does not repeat it. */
export function setText(id, text, tone) {
  const node = byId(id);
  if (node.textContent !== text) node.textContent = text;
  if (tone) node.dataset.tone = tone;
}

/** Replaces only the children that differ, for the same reasons. */
export function setChildren(id, children) {
  const node = byId(id);
  children.forEach((child, index) => {
    const old = node.children[index];
    if (!old) node.append(child);
    else if (!old.isEqualNode(child)) old.replaceWith(child);
  });
  while (node.children.length > children.length) node.lastChild.remove();
}

export const setEnabled = (id, enabled) => byId(id).setAttribute("aria-disabled", !enabled);
export const setChecked = (id, checked) => byId(id).setAttribute("aria-checked", checked);
export const setPressed = (id, pressed) => byId(id).setAttribute("aria-pressed", pressed);
