// What the page asks the server. Offsets are in UTF-16 units.

export interface Snippet {
  name: string;
  text: string;
}

export interface Search {
  query: string;
  snippet: Snippet | null;
}

export interface Line {
  node: number;
  path: string;
  line: number;
  column: number;
  before: string;
  marked: string;
  after: string;
}

export interface Part {
  depth: number;
  text: string;
  count: number;
}

export interface Matches {
  total: number;
  files: number;
  matches: Line[];
  hasTraces: boolean;
  parts: Part[];
}

export interface Problem {
  from: number;
  to: number;
  message: string;
}

export interface Refusal {
  problems: Problem[];
}

export interface Offer {
  text: string;
  kind: "template" | "predicate" | "input" | "literal" | "keyword";
  summary: string;
  doc: string;
}

export interface Draft {
  id: string;
  severity: string;
  message: string;
  help: string;
  cwe: number | null;
}

interface Operations {
  status: [object, { version: string; files: number }];
  query: [Search & { skip: number }, Matches | Refusal];
  trace: [Search & { node: number }, { steps: Line[] } | Refusal];
  complete: [Search & { cursor: number }, { from: number; to: number; items: Offer[] }];
  rule: [{ query: string; rule: Draft }, { text: string; needsPacks: boolean } | Refusal];
}

export async function ask<Name extends keyof Operations>(
  operation: Name,
  question: Operations[Name][0],
): Promise<Operations[Name][1]> {
  const response = await fetch(`/api/${operation}`, { method: "POST", body: JSON.stringify(question) }).catch(() => {
    throw new Error("The server does not answer. Is `starlang serve` still running?");
  });
  if (!response.ok) throw new Error(`The server refused: ${await response.text()}`);
  return response.json();
}
