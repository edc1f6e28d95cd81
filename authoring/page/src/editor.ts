// The editors of the query and of the scratch snippet.

import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  startCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { type Offer, type Problem, type Snippet, ask } from "./api";

function token(stream: StringStream): string | null {
  if (stream.match(/~?"(\\.|[^"\\])*"?/)) return "string";
  if (stream.match(/\/\/.*/)) return "comment";
  if (stream.match(/(and|or|not)\b|PRED:/)) return "keyword";
  if (stream.match(/\d[\w.]*|(true|false)\b/)) return "number";
  if (stream.match(/\w+/)) return "typeName";
  stream.next();
  return null;
}

const CODESEARCH = StreamLanguage.define({ token, languageData: { closeBrackets: { brackets: ["(", "<", '"'], before: ")>," } } });
const COLOURS = HighlightStyle.define([
  { tag: tags.string, class: "string" },
  { tag: tags.comment, class: "comment" },
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.number, class: "number" },
  { tag: tags.typeName, class: "name" },
]);

function common(label: string, onChange: () => void): Extension {
  return [
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label }),
    EditorView.updateListener.of((update) => update.docChanged && onChange()),
  ];
}

/** A template brings its brackets, and a literal leaves the cursor after its closing quote. */
function accept(offer: Offer, view: EditorView, from: number, to: number): void {
  const [previous, next] = [view.state.sliceDoc(from - 1, from), view.state.sliceDoc(to, to + 1)];
  const opens = offer.kind === "template" && next !== "<";
  const closes = offer.kind === "literal" && previous === '"';
  const ending = opens ? "<>" : closes ? '"' : offer.kind === "keyword" && !offer.text.endsWith(":") ? " " : "";
  const insert = offer.text + ending;
  view.dispatch({
    changes: { from, to: closes && next === '"' ? to + 1 : to, insert },
    selection: { anchor: from + insert.length - (opens ? 1 : 0) },
    userEvent: "input.complete",
  });
  if (opens || offer.kind === "keyword") startCompletion(view);
}

async function suggest(context: CompletionContext, snippet: Snippet | null): Promise<CompletionResult | null> {
  const query = context.state.doc.toString();
  const before = query.slice(0, context.pos);
  const endsString = before.endsWith('"') && (before.match(/(?<!\\)"/g) ?? []).length % 2 === 0;
  if (!context.explicit && (endsString || !/[\w."<:/]$/.test(before))) return null;
  const { from, to, items } = await ask("complete", { query, snippet, cursor: context.pos });
  const option = (offer: Offer): Completion => ({
    label: offer.text,
    detail: offer.summary,
    info: offer.doc.replaceAll("`", "") || undefined,
    apply: (view, _, start, end) => accept(offer, view, start, end),
  });
  return { from, to, options: items.map(option), filter: false };
}

export function queryEditor(parent: Element, snippet: () => Snippet | null, onChange: () => void): EditorView {
  const extensions = [
    keymap.of(closeBracketsKeymap),
    common("Query", onChange),
    CODESEARCH,
    syntaxHighlighting(COLOURS),
    closeBrackets(),
    autocompletion({ override: [(context) => suggest(context, snippet())], icons: false }),
    placeholder('Type a query, such as CallExpression<"exec">'),
    EditorView.lineWrapping,
  ];
  return new EditorView({ parent, extensions });
}

export function snippetEditor(parent: Element, doc: string, onChange: () => void): EditorView {
  return new EditorView({ parent, doc, extensions: [common("Snippet", onChange), lineNumbers()] });
}

export function underline(view: EditorView, problems: Problem[]): void {
  const length = view.state.doc.length;
  const diagnostics = problems.map(({ from, to, message }) => {
    return { from: Math.min(from, length), to: Math.min(to, length), message, severity: "error" as const };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

export function replaceText(view: EditorView, insert: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, selection: { anchor: insert.length } });
}
