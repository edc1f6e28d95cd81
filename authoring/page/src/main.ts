// Joins the editors to the results, and keeps those current.

import { type Search, type Snippet, ask } from "./api";
import { count, find, say } from "./dom";
import { queryEditor, replaceText, snippetEditor, underline } from "./editor";
import { EXAMPLES, SNIPPET } from "./examples";
import { describe, moveByArrows, showMatches, showParts } from "./results";
import { setUpSaving } from "./save";

const TYPING_PAUSE_MS = 120;
const WATCH_INTERVAL_MS = 1500;

const status = find("#status", HTMLElement);
const results = find("#results", HTMLElement);
const scratch = find("#scratch", HTMLElement);
const toggle = find("#scratch-toggle", HTMLButtonElement);
const language = find("#language", HTMLSelectElement);
const examples = find("#examples", HTMLSelectElement);
const save = find("#save", HTMLButtonElement);
const editor = queryEditor(find("#query", HTMLElement), snippet, schedule);
const snippetView = snippetEditor(find("#snippet", HTMLElement), SNIPPET, schedule);

/** Counts the changes, so that the answer to an earlier text is dropped. */
let edits = 0;
let timer = 0;
let isSearching = false;

function snippet(): Snippet | null {
  return scratch.hidden ? null : { name: language.value, text: snippetView.state.doc.toString() };
}

function schedule(): void {
  edits += 1;
  clearTimeout(timer);
  timer = setTimeout(searchLatest, TYPING_PAUSE_MS);
}

/** One search runs at a time, so that slow ones do not pile up behind the typing. */
async function searchLatest(): Promise<void> {
  if (isSearching) return;
  isSearching = true;
  const started = edits;
  await show({ query: editor.state.doc.toString(), snippet: snippet() }, () => started === edits).catch(complain);
  isSearching = false;
  if (started !== edits) schedule();
}

async function show(search: Search, isCurrent: () => boolean): Promise<void> {
  const answer = search.query.trim() === "" ? null : await ask("query", { ...search, skip: 0 });
  if (!isCurrent()) return;
  history.replaceState(null, "", `#${encodeURIComponent(search.query)}`);
  const problems = answer && "problems" in answer ? answer.problems : [];
  underline(editor, problems);
  results.classList.toggle("stale", problems.length > 0);
  save.disabled = !answer || problems.length > 0;
  if (!answer) {
    say(status, "Matches appear here as you type. To get started, pick one of the examples.");
    results.replaceChildren();
  } else if ("problems" in answer) {
    say(status, problems[0]?.message ?? "", true);
  } else {
    say(status, describe(answer));
    if (answer.total === 0) showParts(results, answer.parts);
    else showMatches(results, search, answer);
  }
}

function complain(error: Error): void {
  say(status, error.message, true);
}

/** Searches again whenever the server has found an edited file. */
async function watch(known: string | null): Promise<void> {
  const now = document.hidden && known ? null : await ask("status", {}).catch(complain);
  if (now) find("#subject", HTMLElement).textContent = `${count(now.files, "file", "files")} analysed`;
  if (now && now.version !== known) schedule();
  setTimeout(() => watch(now === null ? known : (now?.version ?? null)), WATCH_INTERVAL_MS);
}

examples.append(...EXAMPLES.map(([title, query]) => new Option(title, query)));
examples.onchange = () => examples.value && replaceText(editor, examples.value);
examples.onblur = () => (examples.value = "");
language.onchange = schedule;
toggle.onclick = () => {
  scratch.hidden = !scratch.hidden;
  toggle.ariaPressed = String(!scratch.hidden);
  schedule();
};
results.onkeydown = (event) => moveByArrows(results, event);
window.onunhandledrejection = (event) => complain(event.reason);
setUpSaving(save, () => editor.state.doc.toString());
editor.focus();
void watch(null);
replaceText(editor, decodeURIComponent(location.hash.slice(1)));
