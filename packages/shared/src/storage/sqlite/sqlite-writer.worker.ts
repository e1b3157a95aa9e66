import { parentPort, workerData } from 'node:worker_threads';
import { SqliteConnection, WRITER_SETTINGS } from './sqlite-connection.ts';
import { logPages, shrinkSome } from './sqlite-upkeep.ts';
import { runStep } from './steps.ts';
import type { Order, Outcome } from './writer-thread.ts';

/** Index pages that several commits change are then copied only once. */
const ROWS_PER_CHECKPOINT = 10_000;
/** 24 MB, which a few long rows reach first. */
const PAGES_PER_CHECKPOINT = 6_000;

const connection = new SqliteConnection(workerData as string);
// A small cache: the allocator keeps its memory after the thread has ended, and a larger one is hardly faster.
connection.exec(`${WRITER_SETTINGS}; PRAGMA wal_autocheckpoint = 0; PRAGMA cache_size = -4000`);

let outcome: Outcome = { committed: true };
let rowsInLog = 0;

function checkpoint(): void {
  try {
    connection.run('PRAGMA wal_checkpoint(PASSIVE)');
  } catch {
    // The log keeps its pages, and a full disk is reported by the commit that meets it.
  }
}

/** An error loses its class between threads, so the other side translates SQLite's message again. */
const messageOf = (error: unknown): string => {
  if (!(error instanceof Error)) return String(error);
  return error.cause ? messageOf(error.cause) : error.message;
};

/** After a failure, the rest of the transaction is skipped. */
function attempt(work: () => boolean): void {
  if (!outcome.committed) return;
  try {
    outcome = { committed: work() };
  } catch (error) {
    outcome = { committed: false, fault: messageOf(error) };
  }
}

function begin(): void {
  // The log starts over only if all of it has been copied, and others may have added to it during the checkpoint.
  if (rowsInLog === 0) checkpoint();
  outcome = { committed: true };
  attempt(() => connection.run('BEGIN IMMEDIATE') >= 0);
}

function end(commit: boolean): void {
  attempt(() => commit && connection.run('COMMIT') >= 0);
  connection.abandonTransaction();
  parentPort?.postMessage(outcome, []);
}

function tidy(): void {
  if (rowsInLog >= ROWS_PER_CHECKPOINT || logPages(connection) >= PAGES_PER_CHECKPOINT) {
    checkpoint();
    rowsInLog = 0;
  }
  parentPort?.postMessage('ready', []);
}

function shrink(): void {
  outcome = { committed: true };
  // As in `begin`, so that the log starts over.
  if (rowsInLog++ === 0) checkpoint();
  attempt(() => shrinkSome(connection));
  parentPort?.postMessage(outcome, []);
}

function close(): void {
  checkpoint();
  connection.close();
  parentPort?.close();
}

parentPort?.on('message', (order: Order) => {
  if (order === 'begin') return begin();
  if (order === 'commit' || order === 'rollback') return end(order === 'commit');
  if (order === 'tidy') return tidy();
  if (order === 'shrink') return shrink();
  if (order === 'close') return close();
  rowsInLog += order.rows.length;
  attempt(() => runStep(connection, order));
});
