import { AsyncLocalStorage } from "node:async_hooks";
import { constants, createContext } from "node:vm";
import { ModernFakeTimers } from "@jest/fake-timers";
import { ModuleMocker } from "jest-mock";
import { installCommonGlobals } from "jest-util";
import { loadOutside } from "./built-modules.js";

/** Made by tests and by the built modules alike, so `toEqual` and `instanceof` must find them of one class. */
const SHARED_CLASSES = /^(.+Array|.*Error|ArrayBuffer|DataView|Map|Set|Date)$/;

// jest leaves a storage enabled for each test file. Each would slow every later promise, and keep its file in memory.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

/**
 * Node's environment, on an ordinary global object. jest's own intercepts each look-up of a global, which makes it
 * about 100 times slower.
 */
export default class {
  constructor({ projectConfig }) {
    const global = createContext(constants.DONT_CONTEXTIFY);
    for (const name of Object.getOwnPropertyNames(globalThis))
      if (!(name in global) || SHARED_CLASSES.test(name)) lend(global, name);
    installCommonGlobals(global, { ...projectConfig.globals });
    this.global = Object.assign(global, { global, loadOutside });
    this.moduleMocker = new ModuleMocker(global);
    this.fakeTimersModern = new ModernFakeTimers({ config: projectConfig, global });
  }

  async setup() {}

  async teardown() {
    this.fakeTimersModern.dispose();
    for (const storage of storages) storage.disable();
    storages.clear();
    // Node holds a module while its importer lives, and jest's state here would keep the importers alive.
    for (const key of Object.getOwnPropertySymbols(this.global)) Reflect.deleteProperty(this.global, key);
  }

  getVmContext() {
    return this.global;
  }

  exportConditions() {
    return ["node", "node-addons"];
  }
}

/** Node loads some globals, such as `fetch`, only when they are read. */
function lend(global, name) {
  const set = (value) => Object.defineProperty(global, name, { value, writable: true, configurable: true })[name];
  Object.defineProperty(global, name, { get: () => set(globalThis[name]), set, configurable: true });
}
