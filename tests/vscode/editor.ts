import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";

/** One of the variables that scripts/test-vscode sets. */
export function given(name: string): string {
  const value = process.env[name];
  if (value === undefined) throw new Error(`${name} is not set. Run scripts/test-vscode.`);
  return value;
}

export function write(path: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

/** Repeats the assertion until it holds, for half a minute at most. */
export async function eventually(assertion: () => unknown): Promise<void> {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      await assertion();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(100);
  }
}

/** VS Code with the extension and a home folder of its own: code-server on loopback, in Chromium. */
export class Editor {
  page!: Page;
  private server?: ChildProcess;
  private browser?: Browser;
  private address = "";

  constructor(private readonly home: string) {}

  async start(): Promise<void> {
    const password = randomUUID();
    // Without a gallery, it asks no other host about extensions.
    const env = { PATH: given("PATH"), HOME: this.home, LANG: "C.UTF-8", PASSWORD: password, EXTENSIONS_GALLERY: "{}" };
    const codeServer = [given("CODE_SERVER"), "--disable-telemetry", "--disable-update-check"];
    execFileSync(process.execPath, [...codeServer, "--install-extension", given("VSIX")], { env });

    const server = spawn(process.execPath, [...codeServer, "--bind-addr", "127.0.0.1:0"], { env });
    this.server = server;
    let output = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += String(text)));
    await eventually(() => {
      this.address = /listening on (http:\S+)/.exec(output)?.[1] ?? "";
      if (!this.address) throw new Error(`code-server did not start: ${output}`);
    });

    const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    this.browser = await chromium.launch({ executablePath: given("CHROMIUM"), args });
    this.page = await this.browser.newPage({ viewport: { width: 1200, height: 720 }, locale: "en-US" });
    await this.page.request.post(`${this.address}login`, { form: { password } });
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.kill()) await once(this.server, "exit");
  }

  /** Opens a folder for the first time, and answers the question whether to trust it. */
  async openFolder(folder: string, answer: "Yes" | "No"): Promise<void> {
    await this.page.goto(`${this.address}?folder=${encodeURIComponent(folder)}`);
    await this.page.getByRole("button", { name: new RegExp(`^${answer}, I`) }).click();
  }

  async openFile(path: string, line: number, column: number): Promise<void> {
    const name = path.replace(/.*\//, "");
    await this.pick(`${path}:${String(line)}:${String(column)}`, name);
    await this.find(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  async run(command: string): Promise<void> {
    await this.pick(`>${command}`, command);
  }

  find(selector: string, hasText?: string | RegExp): Locator {
    return this.page.locator(selector, { hasText }).first();
  }

  async screenshot(name: string): Promise<void> {
    const folder = given("SCREENSHOTS");
    if (folder) await this.page.screenshot({ path: join(folder, `vscode-${name}.png`), animations: "disabled" });
  }

  private async pick(query: string, choice: string): Promise<void> {
    await this.page.keyboard.press("Control+P");
    await this.find(".quick-input-box input").fill(query);
    await this.find(".quick-input-list .monaco-list-row", choice).click();
  }
}
