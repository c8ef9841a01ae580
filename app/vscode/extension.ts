import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { promisify } from "node:util";
import { commands, type ExtensionContext, type LogOutputChannel, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const setting = "fixtura.path";
// By name, since the language of a CSV file, or of YAML with ERB, depends on the other extensions.
const documentSelector = [{ scheme: "file", pattern: "**/*.{yml,yaml,csv,tsv,rb}" }];

let client: LanguageClient | undefined;
let lastStep = Promise.resolve();

// The manifest keeps VS Code from calling this in an untrusted workspace.
export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Fixtura", { log: true });
  const restart = () =>
    inTurn(async () => {
      await stop();
      await start(log);
    });
  context.subscriptions.push(
    log,
    commands.registerCommand("fixtura.restart", restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(setting)) void restart();
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return inTurn(stop);
}

/** Runs the step after all earlier ones, so that there are never two servers. */
function inTurn(step: () => Promise<void>): Promise<void> {
  // The client itself tells the user when it fails.
  lastStep = lastStep.then(step).catch(console.error);
  return lastStep;
}

async function start(log: LogOutputChannel): Promise<void> {
  const path = workspace.getConfiguration().get(setting, "").trim() || "fixtura-cli";
  const command = path.replace(/^~(?=\/)/, homedir);
  const cwd = workspace.workspaceFolders?.[0]?.uri.fsPath;
  const fault = await faultOf(command, cwd);
  if (fault) {
    log.error(fault);
    void offerSetting(`${fault} Install Fixtura, or set "${setting}" to where fixtura-cli is.`);
    return;
  }
  const server = { command, args: ["lsp"], options: { cwd } };
  client = new LanguageClient("fixtura", "Fixtura", server, { documentSelector, outputChannel: log });
  await client.start();
}

async function stop(): Promise<void> {
  // This fails if the server never started, or is too busy to answer. The client then kills it.
  await client?.dispose().catch(console.error);
  client = undefined;
}

/** Tells why the command cannot be the server, unless it can. */
async function faultOf(command: string, cwd: string | undefined): Promise<string | undefined> {
  try {
    const { stdout } = await promisify(execFile)(command, ["--version"], { cwd, timeout: 10_000 });
    return stdout.startsWith("fixtura-cli ") ? undefined : `"${command}" is not fixtura-cli.`;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === "ENOENT" ? `"${command}" was not found.` : `"${command}" could not be run (${message.trim()}).`;
  }
}

async function offerSetting(message: string): Promise<void> {
  if (await window.showErrorMessage(message, "Open Setting")) {
    const isInWorkspace = workspace.getConfiguration().inspect(setting)?.workspaceValue !== undefined;
    const opener = isInWorkspace ? "workbench.action.openWorkspaceSettings" : "workbench.action.openSettings";
    await commands.executeCommand(opener, { query: setting });
  }
}
