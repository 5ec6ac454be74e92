/** An element of the page that src/extension/preview/page-body.ts writes. */
export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** A new element. Strings among its children become text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A new SVG element. */
export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** Leaves equal text alone, since a screen reader reads out again whatever is put in a live region. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * Leaves a child in place where its successor is equal to it. A click is lost if what was pressed goes before the
 * button comes up, and a screen reader reads a new child out again.
 */
export function setChildren(parent: HTMLElement, children: readonly Element[]): void {
  const old = [...parent.children];
  children.forEach((child, i) => {
    if (i >= old.length) parent.append(child);
    else if (!old[i].isEqualNode(child)) old[i].replaceWith(child);
  });
  for (const spare of old.slice(children.length)) spare.remove();
}

/** Runs the action for a key pressed without Ctrl, Cmd or Alt, which belong to VS Code. */
export function onKeys(
  target: HTMLElement,
  actions: Partial<Record<string, (event: KeyboardEvent) => void>>,
): void {
  target.addEventListener('keydown', (event) => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    event.preventDefault();
    action(event);
  });
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The field's number. If it is not within the field's limits, or not whole where it must be, the field says so instead. */
export function validNumberIn(field: HTMLInputElement): number | undefined {
  const value = field.valueAsNumber;
  const isWhole = field.step !== 'any';
  const valid =
    (isWhole ? Number.isSafeInteger(value) : Number.isFinite(value)) && value >= Number(field.min);
  field.ariaInvalid = String(!valid);
  field.setCustomValidity(valid ? '' : `Enter a ${isWhole ? 'whole ' : ''}number, ${field.min} or more.`);
  if (valid) return value;
  field.reportValidity();
  return undefined;
}

export function setNumber(field: HTMLInputElement, value: number | undefined): void {
  field.value = String(value ?? '');
  field.ariaInvalid = 'false';
  field.setCustomValidity('');
}
