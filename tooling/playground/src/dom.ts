export function byId<E extends HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** A new element. A string goes in as text, never as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.append(...content);
  return created;
}

/** A drop-down list, from the label of each value. */
export function choice(
  name: string,
  labels: [value: string, label: string][],
  chosen: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const select = element(
    "select",
    ...labels.map(([value, label]) => new Option(label, value, false, value === chosen)),
  );
  select.ariaLabel = name;
  select.onchange = () => onChange(select.value);
  return select;
}

/** Gives `parent` new children. The focus stays on the control that has the same label. */
export function refill(parent: HTMLElement, ...children: (Node | string)[]): void {
  const label = parent.contains(document.activeElement) && document.activeElement?.ariaLabel;
  parent.replaceChildren(...children);
  Array.from(parent.querySelectorAll<HTMLElement>("[aria-label]"))
    .find(({ ariaLabel }) => ariaLabel === label)
    ?.focus({ preventScroll: true });
}
