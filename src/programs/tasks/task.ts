import { Abend, asAbend, type Diagnostic } from "../../diagnostics/diagnostic.js";

/** Does one kind of heavy work. A task is plain data, and its result depends on no other task. */
export interface TaskWorker<Task> {
  work(task: Task): Promise<Task>;
  close?(): void;
}

/** One program's heavy work, as other threads and machines see it. `task-kinds.ts` finds it by its name. */
export interface TaskKind<Setup = unknown, Task = unknown> {
  readonly name: string;
  /** `postal` is where this machine finds the reference that `Work.postal` names. */
  start(setup: Setup, postal: string | undefined): TaskWorker<Task>;
  buffersOf(task: Task): ArrayBuffer[];
  /** Absent if the work stays on one machine. */
  readonly packing?: Packing<Setup, Task>;
}

/** What travels to another machine and back: the filled part of each array, and nothing that is not read there. */
export interface Packing<Setup, Task> {
  request(task: Task, setup: Setup): Task;
  result(task: Task, setup: Setup): Task;
}

/** Works on tasks, wherever it does, and hands their results to `Work.accept` in order. */
export interface Crew<Task> {
  /** A task that it has finished with, for filling again. */
  spare(): Task | undefined;
  submit(task: Task): Promise<void>;
  /** Resolves once every result has been accepted. */
  finish(): Promise<void>;
  close(): Promise<void>;
}

/** The heavy work of one step. */
export interface Work<Setup, Task> {
  readonly kind: TaskKind<Setup, Task>;
  /** Plain data, from which any thread can do the work. */
  readonly setup: Setup;
  /** The folder of the postal reference, if the work reads one. */
  readonly postal?: string;
  /** Works on this thread. */
  readonly inline: TaskWorker<Task>;
  /** The threads besides this one that are worth starting. */
  readonly helpers: number;
  newTask(): Task;
  /** Returns false once the input has no more. The last task may be empty. */
  fill(task: Task): Promise<boolean>;
  /** Gets the results in the order of their tasks, and must not keep them. */
  accept(result: Task): void;
}

/** An abend does not survive the trip between threads, so it travels as data. */
export type Reply<Task> = { readonly task: Task } | { readonly failure: readonly Diagnostic[]; readonly code: number };

export function failureOf(error: unknown): Reply<never> {
  const { diagnostics, code } = asAbend(error);
  return { failure: diagnostics, code };
}

export function resultOf<Task>(reply: Reply<Task>): Task {
  if ("failure" in reply) throw new Abend(reply.failure, reply.code);
  return reply.task;
}
