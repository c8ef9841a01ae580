// The tests are the steps of one sitting, so each starts where the one before it ended.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Editor, eventually, given, write } from "./editor";

const home = join(given("WORK"), "home");
const app = join(home, "apiary");
const starts = join(home, "starts");
const editor = new Editor(home);
const hiveTest = `class HiveTest < ActiveSupport::TestCase
  test "is insulated" do
    assert hives(:north).insulated
  end
end
`;

const read = (path: string) => readFileSync(join(app, path), "utf8");
const press = (key: string) => editor.page.keyboard.press(key);
const type = (text: string) => editor.page.keyboard.type(text, { delay: 50 });
const problem = (text: string) => editor.find(".markers-panel .monaco-list-row", text);
const message = (text: string) => editor.find(".notification-toast", text);

function setPath(path: string | undefined): void {
  write(join(app, ".vscode/settings.json"), JSON.stringify({ "fixtura.path": path }));
}

/** The process ids of all servers that have been started. */
function servers(): string[] {
  return existsSync(starts) ? (readFileSync(starts, "utf8").match(/\d+(?= lsp)/g) ?? []) : [];
}

async function expectOnlyServer(number: number): Promise<void> {
  await eventually(() => {
    const alive = servers().map((id) => existsSync(`/proc/${id}`));
    assert.deepEqual(alive, [...Array<boolean>(number - 1).fill(false), true]);
  });
}

/** Waits for several times as long as a start takes. */
async function expectNoStart(): Promise<void> {
  await sleep(8000);
  assert.ok(!existsSync(starts));
}

function step(name: string, body: () => Promise<void>): void {
  void test(name, async () => {
    try {
      await body();
    } catch (error) {
      await editor.screenshot(`failed-${name.replace(/\W+/g, "-")}`);
      throw error;
    }
  });
}

before(async () => {
  // It notes each start.
  const program = `#!/bin/sh\necho $$ "$@" >>"${starts}"\nexec "${given("FIXTURA_CLI")}" "$@"\n`;
  write(join(home, "fixtura-cli"), program, 0o755);
  const settings = {
    "fixtura.path": "~/fixtura-cli",
    "chat.disableAIFeatures": true,
    "editor.wordBasedSuggestions": "off",
    "files.autoSave": "off",
    "files.refactoring.autoSave": false,
    "security.workspace.trust.startupPrompt": "always",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
  };
  write(join(home, ".local/share/code-server/User/settings.json"), JSON.stringify(settings));

  execFileSync(given("FIXTURA_CLI"), ["demo", app]);
  write(join(app, "test/fixtures/harvests.csv"), "hive,taken_on,kilograms\nnorth,2024-09-01,3\n");
  write(join(app, "test/models/hive_test.rb"), hiveTest);
  write(join(app, "bin/fixtura-cli"), program, 0o755);
  setPath("bin/fixtura-cli");
  await editor.start();
});

after(() => editor.stop());

step("starts nothing where there are no fixtures", async () => {
  write(join(home, "other/config/settings.yml"), "colour: red\n");
  await editor.openFolder(join(home, "other"), "Yes");
  await editor.openFile("config/settings.yml", 1, 1);
  await expectNoStart();
});

step("starts nothing in an untrusted workspace", async () => {
  await editor.openFolder(app, "No");
  await editor.openFile("test/fixtures/bees.yml", 1, 1);
  await editor.find(".statusbar-item", "Restricted Mode").waitFor();
  await expectNoStart();
});

step("starts once the workspace is trusted", async () => {
  await editor.run("Workspaces: Manage Workspace Trust");
  await editor.page.getByRole("button", { name: /^Trust\b/ }).first().click();
  await expectOnlyServer(1);
  await press("Escape");
});

step("shows a finding in unsaved text", async () => {
  await editor.run("View: Focus Problems");
  await editor.openFile("test/fixtures/bees.yml", 16, 14);
  await type("x");
  await problem("southx").waitFor();
  await editor.find(".squiggly-error, .squiggly-warning").waitFor();
  await editor.screenshot("finding");
});

step("completes a label", async () => {
  await press("Control+Backspace");
  await type("s");
  await press("Control+Space");
  await editor.find(".suggest-widget .monaco-list-row.focused", "skylight").waitFor();
  await editor.screenshot("completion");
  await press("Enter");
  await press("Control+S");
  await eventually(() => {
    assert.match(read("test/fixtures/bees.yml"), /name: Nurse\n {2}hive: skylight\n/);
  });
  await editor.find(".markers-panel", "No problems").waitFor();
});

step("renames a label from a test, in YAML, CSV and Ruby", async () => {
  await editor.openFile("test/models/hive_test.rb", 3, 20);
  await press("F2");
  await editor.find(".rename-box input").fill("meadow");
  await press("Enter");
  await editor.find(".view-line", "hives(:meadow)").waitFor();
  // Save All passes over a changed file that has no tab yet.
  await editor.find(".tab.dirty", "notes.yml").waitFor();
  await editor.screenshot("rename");
  await editor.run("File: Save All Files");
  await eventually(() => {
    assert.match(read("test/fixtures/hives.yml"), /^meadow:$/m);
    assert.match(read("test/fixtures/bees.yml"), /name: Regina\n {2}hive: meadow\n/);
    assert.match(read("test/fixtures/notes.yml"), /subject: meadow \(Hive\)/);
    assert.match(read("test/fixtures/harvests.csv"), /^meadow,/m);
    assert.match(read("test/models/hive_test.rb"), /hives\(:meadow\)/);
  });
});

step("restarts on command, and knows the unsaved text again", async () => {
  await editor.openFile("test/fixtures/harvests.csv", 2, 7);
  await type("x");
  await problem("meadowx").waitFor();
  await editor.run("Fixtura: Restart Language Server");
  await expectOnlyServer(2);
  await problem("meadowx").waitFor();
});

step("explains a wrong path, and leads to the setting", async () => {
  setPath("echo");
  await message('"echo" is not fixtura-cli.').waitFor();
  setPath("db/schema.rb");
  await message('"db/schema.rb" could not be run').waitFor();
  setPath("bin/missing");
  const missing = message('"bin/missing" was not found. Install Fixtura, or set "fixtura.path"');
  await missing.waitFor();
  await problem("meadowx").waitFor({ state: "hidden" });
  await editor.screenshot("missing");
  await missing.getByRole("button", { name: "Open Setting" }).click();
  const field = editor.find('.settings-editor [data-key="fixtura.path"] input');
  assert.equal(await field.inputValue(), "bin/missing");
});

step("starts again with the user's own path", async () => {
  setPath(undefined);
  await expectOnlyServer(3);
  await problem("meadowx").waitFor();
});
