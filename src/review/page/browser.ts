/// <reference lib="dom" />
// These functions run in the browser from their own source text, so each uses nothing from outside itself.

export function switchTheme(): void {
  const root = document.documentElement;
  document.getElementById("theme")!.addEventListener("click", () => {
    root.dataset.theme = getComputedStyle(root).colorScheme === "dark" ? "light" : "dark";
  });
}

export function pickScenario(): void {
  const picker = document.querySelector<HTMLSelectElement>("#scenario");
  const show = (): void =>
    document.querySelectorAll("figure").forEach((figure, at) => (figure.hidden = at !== picker!.selectedIndex));
  picker?.addEventListener("change", show);
  // A browser may bring back the choice from before a reload.
  window.addEventListener("pageshow", show);
}

export function panAndZoom(): void {
  for (const svg of document.querySelectorAll("svg")) {
    const home = svg.getAttribute("viewBox")!;
    const view = (): DOMRect => svg.viewBox.baseVal;
    const under = ({ clientX, clientY }: MouseEvent): DOMPoint =>
      new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()!.inverse());
    const change = (dx: number, dy: number, scale = 1): void => {
      const { x, y, width, height } = view();
      svg.setAttribute("viewBox", [x + dx, y + dy, width * scale, height * scale].join(" "));
    };
    const zoom = (scale: number, about = { x: view().x + view().width / 2, y: view().y + view().height / 2 }): void =>
      change((about.x - view().x) * (1 - scale), (about.y - view().y) * (1 - scale), scale);
    const step = (): number => Math.max(view().width, view().height) / 10;
    const keys: Record<string, () => void> = {
      "+": () => zoom(0.8),
      "=": () => zoom(0.8),
      "-": () => zoom(1.25),
      "0": () => svg.setAttribute("viewBox", home),
      ArrowLeft: () => change(-step(), 0),
      ArrowRight: () => change(step(), 0),
      ArrowUp: () => change(0, -step()),
      ArrowDown: () => change(0, step()),
    };
    svg.addEventListener("keydown", (event) => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]!();
    });
    for (const button of document.querySelectorAll<HTMLElement>("[data-key]"))
      button.addEventListener("click", () => svg.parentElement!.hidden || keys[button.dataset.key!]!());
    svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      zoom(event.deltaY < 0 ? 0.8 : 1.25, under(event));
    });
    let grabbed: DOMPoint | undefined;
    svg.addEventListener("pointerdown", (event) => (grabbed = under(event)));
    window.addEventListener("pointerup", () => (grabbed = undefined));
    svg.addEventListener("pointermove", (event) => {
      if (grabbed) change(grabbed.x - under(event).x, grabbed.y - under(event).y);
    });
  }
}

export function linkLinesAndShapes(): void {
  type Item = HTMLElement | SVGElement;
  const all = (selector: string): Item[] => [...document.querySelectorAll<Item>(selector)];
  const table = document.getElementById("sources")!;
  const [cells, shapes] = [all("#sources td[id]"), all("[data-line]")];
  const caption = document.getElementById("picked");
  const isShown = (shape: Item): boolean => !shape.closest("figure")!.hidden;
  let current: Item | undefined;

  /** An old line and the new lines that came from it are one family. */
  const familyOf = (cell: Item): string => cell.dataset.origin ?? cell.id;
  /** The same shape in the other drawing. This links the lines of a port that has no source map. */
  const withTwins = (some: Item[]): Item[] => {
    const abouts = new Set(some.map(({ dataset }) => dataset.about));
    return shapes.filter((shape) => isShown(shape) && abouts.has(shape.dataset.about));
  };
  const cellsOf = (some: Item[]): Item[] => some.flatMap(({ dataset }) => document.getElementById(dataset.line!) ?? []);
  const relatives = (some: Item[]): Item[] => {
    const families = new Set(some.map(familyOf));
    return cells.filter((cell) => families.has(familyOf(cell)));
  };
  const light = (items: Item[], about: string): void => {
    for (const each of all(".lit")) each.classList.remove("lit");
    for (const each of items) each.classList.add("lit");
    if (caption) caption.textContent = about;
  };
  const pickLine = (cell: Item): void => {
    const family = relatives([(current = cell)]);
    const ids = new Set(family.map(({ id }) => id));
    const drawn = shapes.filter(({ dataset }) => ids.has(dataset.line!));
    const twins = withTwins(drawn.filter(isShown));
    light([...family, ...drawn, ...twins, ...(family.length === 1 ? cellsOf(twins) : [])], "");
    cell.scrollIntoView({ block: "nearest" });
  };
  let shape: Item | undefined;
  const pickShape = (picked: Item): void => {
    const twins = withTwins([(shape = picked)]);
    const lines = cellsOf([picked, ...twins]);
    light([...twins, ...relatives(lines)], picked.dataset.about!);
    (current = lines[0])?.scrollIntoView({ block: "nearest" });
  };

  document.addEventListener("click", ({ target }) => {
    const item = (target as Element).closest<Item>("#sources td[id], [data-line]");
    if (item) (item.id ? pickLine : pickShape)(item);
  });
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    const way = key === "arrowdown" || key === "n" ? 1 : key === "arrowup" || key === "p" ? -1 : 0;
    if (key === "escape") return light([], "");
    if (event.target instanceof SVGElement && way !== 0 && key.length === 1) {
      const differing = all("figure:not([hidden]) .only");
      const stops = differing.length > 0 ? differing : all("figure:not([hidden]) g.new > *");
      const next = stops.at((stops.indexOf(shape!) + way) % stops.length);
      return next && pickShape(next);
    }
    if (event.target !== table || (way === 0 && !key.startsWith("arrow"))) return;
    event.preventDefault();
    const at = cells.indexOf(current!);
    const ahead = way < 0 ? cells.slice(0, Math.max(at, 0)).reverse() : cells.slice(at + 1);
    const side = way === 0 ? (key === "arrowleft" ? "old" : "new") : (current?.id.slice(0, 3) ?? "old");
    const next = (way === 0 ? cells.slice(Math.max(at - 1, 0)) : ahead).find((cell) =>
      key.length === 1 ? cell.hasAttribute("title") : cell.id.startsWith(side),
    );
    if (next) pickLine(next);
  });
}
