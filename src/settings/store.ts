import { existsSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { LRUCache } from "lru-cache";
import * as z from "zod";
import {
  asUnavailable,
  type Database,
  inTransaction,
  openDatabase,
  type SettingsUnavailable,
  schemaVersion,
} from "./database.js";
import { type Scope, SETTINGS, type Settings } from "./settings.js";

const ROW = z.object({ json: z.string() }).optional();
const NONE: Settings = {};

/** A faulty or absent file is left alone this long, so that each question does not wait for the same lock or look again. */
const REST_MS = 5000;

/** Servers' and people's settings. The file is created by the first change, and a change is on disk when it returns. */
export class SettingsStore {
  readonly #path: string;
  readonly #cache = new LRUCache<string, Settings>({ max: 2000 });
  #database: Database | undefined;
  #restsUntil = 0;

  constructor(
    path: string,
    private readonly onFault: (fault: SettingsUnavailable) => void,
  ) {
    // An absolute path is never taken for a libsql address.
    this.#path = resolve(path);
  }

  get #exists(): boolean {
    return this.#database !== undefined || existsSync(this.#path);
  }

  #use<Result>(work: (database: Database) => Result): Result {
    try {
      if (!this.#exists) mkdirSync(dirname(this.#path), { recursive: true });
      this.#database ??= openDatabase(this.#path);
      this.#restsUntil = 0;
      return work(this.#database);
    } catch (error) {
      const fault = asUnavailable(error);
      this.close();
      this.#restsUntil = performance.now() + REST_MS;
      this.onFault(fault);
      throw fault;
    }
  }

  #select(database: Database, scope: Scope, id: string): Settings {
    const row = ROW.parse(database.prepare("SELECT json FROM settings WHERE scope = ? AND id = ?").all(scope, id)[0]);
    return row ? SETTINGS.parse(JSON.parse(row.json)) : NONE;
  }

  /** Throws SettingsUnavailable. */
  read(scope: Scope, id: string): Settings {
    if (!this.#exists) {
      this.#restsUntil = performance.now() + REST_MS;
      return NONE;
    }
    const settings = this.#use((database) => this.#select(database, scope, id));
    this.#cache.set(scope + id, settings);
    return settings;
  }

  /** For a calculation, which goes ahead on the defaults if the file cannot be read. */
  readOrDefault(scope: Scope, id: string | null): Settings {
    if (id === null) return NONE;
    try {
      return this.#cache.get(scope + id) ?? (performance.now() < this.#restsUntil ? NONE : this.read(scope, id));
    } catch {
      return NONE;
    }
  }

  /** Throws SettingsUnavailable, having changed nothing. */
  update(scope: Scope, id: string, change: (current: Settings) => Settings): Settings {
    const settings = this.#use((database) =>
      inTransaction(database, () => {
        // A newer release may have migrated the file since it was opened.
        schemaVersion(database);
        const changed = SETTINGS.parse(change(this.#select(database, scope, id)));
        const json = JSON.stringify(changed);
        if (json === "{}") database.prepare("DELETE FROM settings WHERE scope = ? AND id = ?").run(scope, id);
        else database.prepare("REPLACE INTO settings (scope, id, json) VALUES (?, ?, ?)").run(scope, id, json);
        return changed;
      }),
    );
    this.#cache.set(scope + id, settings);
    return settings;
  }

  forget(scope: Scope, id: string): void {
    if (this.#exists) this.update(scope, id, () => NONE);
  }

  close(): void {
    this.#database?.close();
    this.#database = undefined;
  }
}
