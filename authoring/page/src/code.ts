// Colours a line of code, roughly and for any language.

import type { Line } from "./api";
import { element } from "./dom";

const KEYWORDS =
  "async await break case catch class const continue def defer else false finally for func function if import in let " +
  "new nil None null private public return self static switch this throw true try using var void while with";

const TOKEN = new RegExp(
  [
    /(?<string>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`)/.source,
    /(?<comment>\/\/.*|(?<=^|\s)# .*)/.source,
    /(?<number>\b\d[\w.]*)/.source,
    `(?<keyword>\\b(?:${KEYWORDS.replaceAll(" ", "|")})\\b)`,
  ].join("|"),
  "g",
);

function coloured(text: string): (Node | string)[] {
  const pieces: (Node | string)[] = [];
  let end = 0;
  for (const token of text.matchAll(TOKEN)) {
    const kind = Object.entries(token.groups ?? {}).find(([, found]) => found !== undefined)?.[0] ?? "";
    pieces.push(text.slice(end, token.index), element("span", kind, token[0]));
    end = token.index + token[0].length;
  }
  return [...pieces, text.slice(end)];
}

export function code(line: Line): HTMLElement {
  const marked = element("mark", "", ...coloured(line.marked));
  return element("code", "", ...coloured(line.before), marked, ...coloured(line.after));
}
