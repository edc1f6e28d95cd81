// Drives the page in Chromium. STARLANG names the binary, CHROMIUM the browser, and SCREENSHOTS a folder for pictures.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, before, beforeEach, test } from "node:test";
import { chromium } from "playwright-core";

const starlang = resolve(process.env.STARLANG ?? "../../target/debug/starlang");
const folder = mkdtempSync(join(tmpdir(), "starlang-page-"));
const env = { ...process.env, STARLANG_CACHE_DIR: join(folder, "cache") };
let server, address, browser, page;

before(async () => {
  cpSync("../../examples/shop/src", join(folder, "src"), { recursive: true });
  const files = `function finish(handle) { handle.close(); }
function load(name) {
  const file = open(name);
  file.read();
  finish(file);
  return file.read("<img src=x onerror=alert(1)>");
}`;
  writeFileSync(join(folder, "src/files.js"), files);
  server = spawn(starlang, ["serve", "src"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  address = String(await once(server.stdout, "data")).match(/http:\S+/)[0];
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
});

after(async () => {
  await browser?.close();
  server?.kill();
  rmSync(folder, { recursive: true, force: true });
});

beforeEach(async () => {
  await page?.close();
  page = await browser.newPage({ viewport: { width: 1100, height: 620 } });
  page.on("request", (request) => assert.ok(request.url().startsWith(address), request.url()));
  page.on("pageerror", (error) => assert.fail(error));
  await page.goto(address);
  await says("Matches appear here");
});

const says = (text) => page.locator("#status", { hasText: text }).waitFor();
const query = () => page.getByLabel("Query", { exact: true });
const shoot = (name) => process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });

test("read after close is typed, completed, matched and traced by keyboard", async () => {
  await page.keyboard.type('CallExpression<"read"> HasArg0<DataFlowAfter<Arg0In<CallExpression<"cl');
  await page.getByRole("option", { name: /^close\s*1 match/, selected: true }).waitFor();
  await shoot("completion");
  // The editor ignores a key that comes at once after the list opens.
  await page.waitForTimeout(300);
  await page.keyboard.press("Enter");
  await says("1 match in 1 file");
  assert.equal(await query().textContent(), 'CallExpression<"read"> HasArg0<DataFlowAfter<Arg0In<CallExpression<"close">>>>');
  assert.equal(await page.locator(".match mark").textContent(), 'file.read("<img src=x onerror=alert(1)>")');
  assert.equal(await page.locator("img[src=x]").count(), 0);

  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.locator(".trace").waitFor();
  const steps = await page.locator(".trace mark").allTextContents();
  assert.deepEqual(steps, ["file", 'file.read("<img src=x onerror=alert(1)>")']);
});

test("an example opens as steps from source to sink, and is saved as a rule that runs", async () => {
  await page.getByLabel("Example queries").selectOption({ label: "SQL injection" });
  await says("1 match in 1 file");
  await page.locator(".match").click();
  assert.equal(await page.locator(".trace mark").first().textContent(), 'request.getParameter("customer")');
  await shoot("trace");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.getByRole("button", { name: "Save as rule" }).click();
  await page.getByLabel("Id", { exact: true }).fill("own-sql");
  await page.getByLabel("Message").fill('A "quoted" message');
  await shoot("save");
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  await download.saveAs(join(folder, download.suggestedFilename()));
  const report = execFileSync(starlang, ["scan", "src", "--rules", "own-sql.star", "--format=json", "--exit-zero"], { cwd: folder, env });
  assert.deepEqual(JSON.parse(report).findings.map((it) => [it.rule, it.message]), [["own-sql", 'A "quoted" message']]);
});

test("an error is underlined, and an empty query names its empty part", async () => {
  await query().fill('"😀" or CallExpresion<"read">');
  await says("did you mean `CallExpression`");
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "CallExpresion");
  await query().fill('CallExpression<"read"> and HasArg0<CallExpression<"opne">>');
  await says("No matches");
  assert.deepEqual(await page.locator(".parts .place").allTextContents(), ["0", "2", "2", "0", "0", "0"]);
  assert.equal((await page.locator(".parts .row:has(.note) code").textContent()).trim(), '"opne"');
  await page.emulateMedia({ colorScheme: "dark" });
  await shoot("empty");
});

test("the scratch snippet stands in for the files", async () => {
  await page.getByLabel("Example queries").selectOption({ label: "Read after close" });
  await page.getByRole("button", { name: "Scratch snippet" }).click();
  await page.getByRole("heading", { name: "snippet.js" }).waitFor();
  await shoot("scratch");
  await page.getByLabel("Snippet", { exact: true }).fill("open().read();");
  await says("No matches");
});

test("a new file is picked up, and its 100,000 matches come a page at a time", async () => {
  await query().fill("NumberLiteral<7>");
  await says("No matches");
  writeFileSync(join(folder, "src/many.py"), `print(${"7, ".repeat(10)})\n`.repeat(10_000));
  await says("100,000 matches in 1 file");
  await page.getByRole("button", { name: "Show more (99,800 left)" }).click();
  await page.getByRole("button", { name: "Show more (99,600 left)" }).waitFor();
  assert.equal(await page.locator(".match").count(), 400);
});
