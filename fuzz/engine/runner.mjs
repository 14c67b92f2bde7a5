import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGE = resolve(import.meta.dirname, "../..");
const DEPENDENCIES = dirname(dirname(fileURLToPath(import.meta.resolve("iconv-lite/package.json"))));
const PERMISSION = process.allowedNodeEnvironmentFlags.has("--permission")
  ? "--permission"
  : "--experimental-permission";

/** With no compiler or collector working beside it, an input is charged for less that is not its own. */
const FLAGS = ["--single-threaded", "--allow-worker", "--no-warnings"];

/** A runtime never gives back all that it has used, so a process is replaced before that could pass for a runaway. */
const RETIRING_SHARE = 0.6;

/** Runs inputs in a process that Node lets write only in a temporary folder, and start no other. */
export class Runner {
  #folder = realpathSync(mkdtempSync(join(tmpdir(), "cardrun-fuzz-")));
  #child;
  #lastWords = "";

  /** `module` is the URL of the targets. `limits` has the `seconds` and `megabytes` that an input may take. */
  constructor(module, limits) {
    Object.assign(this, { module, limits });
  }

  async run(target, files) {
    return (await this.runAll(target, [files]))[0];
  }

  /** A verdict on each input. They go together, because on a busy machine each change of process is a long wait. */
  async runAll(target, inputs) {
    const verdicts = [];
    while (verdicts.length < inputs.length) {
      this.#child ??= await this.#start();
      const left = inputs.slice(verdicts.length);
      this.#child.send({ target, inputs: left });
      const replies = await this.#replies(this.#child, left.length);
      verdicts.push(...replies);
      if (replies.length < left.length) verdicts.push({ finding: this.#causeOfDeath(target) });
      else if (replies.at(-1).megabytes > RETIRING_SHARE * this.limits.megabytes) await this.#stop();
    }
    return verdicts;
  }

  async close() {
    await this.#stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #start() {
    // Node 20 loses a folder's grant when another is given inside it.
    const linked = DEPENDENCIES.startsWith(join(PACKAGE, "/")) ? [] : [DEPENDENCIES];
    const readable = [PACKAGE, ...linked, this.#folder].map((path) => `--allow-fs-read=${path}`);
    const child = fork(join(import.meta.dirname, "child.mjs"), [this.module, JSON.stringify(this.limits)], {
      cwd: this.#folder,
      env: { TMPDIR: this.#folder },
      execArgv: [...process.execArgv, PERMISSION, ...readable, `--allow-fs-write=${this.#folder}`, ...FLAGS],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#lastWords = "";
    child.stderr.on("data", (text) => (this.#lastWords = (this.#lastWords + text).slice(-4000)));
    const [ready] = await this.#replies(child, 1);
    if (!ready) throw new Error(`the targets could not be loaded:\n${this.#lastWords}`);
    return child;
  }

  /** Fewer than `count` if the child ends first. */
  #replies(child, count) {
    const replies = [];
    return new Promise((settle) => {
      const onReply = (reply) => {
        if (replies.push(reply) < count) return;
        child.off("message", onReply).off("close", onEnd);
        settle(replies);
      };
      const onEnd = (code, signal) => {
        this.#child = undefined;
        this.#lastWords += `\nThe process ended with ${signal ?? code}.`;
        settle(replies);
      };
      child.on("message", onReply).once("close", onEnd);
    });
  }

  #causeOfDeath(target) {
    const [, kind = "death", detail = this.#lastWords.trim()] = /^WATCHDOG (\w+) (.*)/m.exec(this.#lastWords) ?? [];
    return { kind, detail, signature: `${kind} ${target}` };
  }

  async #stop() {
    const child = this.#child?.removeAllListeners("close");
    this.#child = undefined;
    if (child?.kill("SIGKILL")) await once(child, "close");
  }
}
