// The dialog that turns the query into a rule file.

import { type Draft, ask } from "./api";
import { element, find, say } from "./dom";

export function setUpSaving(opener: HTMLButtonElement, query: () => string): void {
  const dialog = find("#rule", HTMLDialogElement);
  const form = find("#rule form", HTMLFormElement);
  const status = find("#rule-status", HTMLElement);

  async function download(): Promise<void> {
    const field = (name: string): string => String(new FormData(form).get(name));
    const cwe = field("cwe") === "" ? null : Number(field("cwe"));
    const rule: Draft = { id: field("id"), severity: field("severity"), message: field("message"), help: field("help"), cwe };
    const answer = await ask("rule", { query: query(), rule });
    if ("problems" in answer) return say(status, answer.problems.map((problem) => problem.message).join("\n"), true);
    const link = element("a", "");
    link.download = `${rule.id}.star`;
    link.href = `data:application/octet-stream,${encodeURIComponent(answer.text)}`;
    link.click();
    const advice = answer.needsPacks ? "Put it into the pack whose definitions it uses." : `Run it with: starlang scan --rules ${link.download}`;
    say(status, `Downloaded. ${advice}`);
  }

  opener.onclick = () => {
    say(status, "");
    dialog.showModal();
  };
  find("#rule-close", HTMLButtonElement).onclick = () => dialog.close();
  form.onsubmit = (event) => {
    event.preventDefault();
    download().catch((error: Error) => say(status, error.message, true));
  };
}
