type Child = Node | string | false | undefined;

/** Strings among the children become text, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  fill(element, ...children);
  return element;
}

export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function button(className: string, onClick: () => void, ...children: Child[]) {
  const element = html('button', className, ...children);
  element.addEventListener('click', onClick);
  return element;
}

/** Gives a control that has no words a name, for the pointer and for screen readers. */
export function named<Control extends HTMLElement>(name: string, control: Control): Control {
  control.title = name;
  control.ariaLabel = name;
  return control;
}

export function section(className: string, title: string, ...tools: Child[]): HTMLElement {
  return html('section', className, html('div', 'heading', html('h2', '', title), ...tools));
}

/** A bar as long as this fraction of its track. */
export function bar(className: string, fraction: number): HTMLElement {
  const element = html('span', `bar ${className}`);
  element.style.setProperty('--fraction', String(fraction));
  return element;
}

/** Calls `work` once before the next frame, however often it is asked for. */
export function oncePerFrame(work: () => void): () => void {
  let asked = false;
  return () => {
    if (!asked) {
      asked = true;
      requestAnimationFrame(() => {
        asked = false;
        work();
      });
    }
  };
}
