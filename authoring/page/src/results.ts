// The matches, grouped by file and fetched a page at a time; their traces; and the parts of a query that has none.

import { type Line, type Matches, type Part, type Search, ask } from "./api";
import { code } from "./code";
import { count, element } from "./dom";

export function showMatches(into: HTMLElement, search: Search, first: Matches): void {
  const more = element("button", "");
  let shown = 0;
  let file: { path: string; section: HTMLElement } | undefined;

  function add(page: Matches): void {
    for (const line of page.matches) {
      if (file?.path !== line.path) {
        file = { path: line.path, section: element("section", "file", element("h2", "", line.path)) };
        more.before(file.section);
      }
      file.section.append(match(line, page.hasTraces ? search : null));
    }
    shown += page.matches.length;
    more.textContent = `Show more (${(page.total - shown).toLocaleString("en")} left)`;
    more.hidden = shown >= page.total;
  }

  more.onclick = async () => {
    const skip = shown;
    const page = await ask("query", { ...search, skip });
    if ("matches" in page && more.isConnected && skip === shown) add(page);
  };
  into.replaceChildren(more);
  add(first);
}

function match(line: Line, traced: Search | null): HTMLElement {
  const row = element(traced ? "button" : "div", "row match", element("span", "place", String(line.line)), code(line));
  if (!traced) {
    row.tabIndex = 0;
    return row;
  }
  const steps = element("ol", "trace");
  row.ariaExpanded = "false";
  row.onclick = async () => {
    const opens = row.ariaExpanded === "false";
    row.ariaExpanded = String(opens);
    if (!opens) return steps.remove();
    const answer = await ask("trace", { ...traced, node: line.node });
    if ("steps" in answer && row.ariaExpanded === "true") {
      steps.replaceChildren(...answer.steps.map(step));
      row.after(steps);
    }
  };
  return row;
}

function step(line: Line, index: number, all: Line[]): HTMLElement {
  const role = index === all.length - 1 ? "match" : index === 0 ? "from" : "↓";
  const place = element("span", "place", `${line.path.split("/").at(-1)}:${line.line}`);
  place.title = `${line.path}:${line.line}:${line.column}`;
  return element("li", "row", element("span", "role", role), place, code(line));
}

export function showParts(into: HTMLElement, parts: Part[]): void {
  const rows = parts.map((part, index) => {
    const later = parts.slice(index + 1);
    const end = later.findIndex((other) => other.depth <= part.depth);
    const isCause = part.count === 0 && later.slice(0, end < 0 ? undefined : end).every((inner) => inner.count > 0);
    const text = element("code", "", "  ".repeat(part.depth) + part.text);
    const row = element("div", part.count === 0 ? "row empty" : "row", element("span", "place", part.count.toLocaleString("en")), text);
    if (isCause) row.append(element("span", "note", "this part finds nothing"));
    return row;
  });
  into.replaceChildren(element("div", "parts", ...rows));
}

export function describe({ total, files }: Matches): string {
  if (total === 0) return "No matches. This is how many nodes each part of the query matches by itself:";
  return `${count(total, "match", "matches")} in ${count(files, "file", "files")}`;
}

export function moveByArrows(list: HTMLElement, event: KeyboardEvent): void {
  const by = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  if (by === 0) return;
  const rows = [...list.querySelectorAll<HTMLElement>(".match")];
  rows[rows.findIndex((row) => row === document.activeElement) + by]?.focus();
  event.preventDefault();
}
