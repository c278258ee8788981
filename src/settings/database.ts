import { createRequire } from "node:module";
import type Libsql from "libsql";
import * as z from "zod";

export type Database = Libsql.Database;

export type StorageFault = "locked" | "corrupt" | "newer" | "foreign" | "unwritable";

export class SettingsUnavailable extends Error {
  constructor(readonly code: StorageFault) {
    super(`The settings file is ${code}`);
  }
}

/** "FITR": tells our file from another program's. */
const APPLICATION_ID = 0x46495452;

/** The statement at index n takes the schema from version n to n + 1. Append; never edit a released one. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE settings (
     scope TEXT NOT NULL, id TEXT NOT NULL, json TEXT NOT NULL, PRIMARY KEY (scope, id)
   ) WITHOUT ROWID`,
];

/** SQLite's calls block the event loop, so a lock is not waited for long. */
const LOCK_WAIT_MS = 200;

const HEADER = z.object({ application: z.number(), version: z.number(), tables: z.number() });

export function asUnavailable(error: unknown): SettingsUnavailable {
  if (error instanceof SettingsUnavailable) return error;
  if (error instanceof SyntaxError || error instanceof z.ZodError) return new SettingsUnavailable("corrupt");
  const message = String(error);
  if (/locked|busy/i.test(message)) return new SettingsUnavailable("locked");
  return new SettingsUnavailable(/not a database|malformed|no such/i.test(message) ? "corrupt" : "unwritable");
}

export function inTransaction<Result>(database: Database, work: () => Result): Result {
  database.exec("BEGIN IMMEDIATE");
  try {
    const result = work();
    database.exec("COMMIT");
    return result;
  } finally {
    if (database.inTransaction) database.exec("ROLLBACK");
  }
}

/** Throws for a file that this release must not write to. */
export function schemaVersion(database: Database, newest = MIGRATIONS.length): number {
  const { application, version, tables } = HEADER.parse(
    database
      .prepare(`SELECT application_id AS application, user_version AS version,
                (SELECT count(*) FROM sqlite_master) AS tables FROM pragma_application_id, pragma_user_version`)
      .all()[0],
  );
  if (version > newest) throw new SettingsUnavailable("newer");
  if (application !== APPLICATION_ID && (application || version || tables)) throw new SettingsUnavailable("foreign");
  return version;
}

/** Opens or creates the file and brings its schema up to date, wholly or not at all. */
export function openDatabase(path: string, migrations = MIGRATIONS): Database {
  // Loaded here, so that a bot with no settings does not carry SQLite.
  const Sqlite: typeof Libsql = createRequire(import.meta.url)("libsql");
  const database = new Sqlite(path);
  try {
    database.exec(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON`);
    if (schemaVersion(database, migrations.length) === migrations.length) return database;
    inTransaction(database, () => {
      for (const step of migrations.slice(schemaVersion(database, migrations.length))) database.exec(step);
      database.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`);
    });
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
