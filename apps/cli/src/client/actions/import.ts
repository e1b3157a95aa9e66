import { createReadStream, fstatSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DogearClient } from '@dogear/shared/client';
import { formatCount, type ImportReport, LIMITS } from '@dogear/shared/contracts';
import { printJson, say } from '../../terminal/output.ts';
import { ProgressBar } from '../../terminal/progress-bar.ts';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { carry } from '../connection/carrier.ts';
import { withDogear } from '../connection/connect.ts';
import { explainFileError } from '../files/file-errors.ts';
import { failItem } from '../run-to-exit.ts';
import { counted, quoted } from '../wording.ts';

const POLL_MS = 150;
const MEGABYTE = 1024 * 1024;

export interface ImportFlags {
  json?: boolean;
  fetch: boolean;
  revive: boolean;
  append?: boolean;
}

/** The bytes of a file, or of standard input for `-`. They move the bar as they are read. */
async function openUpload(path: string, bar: ProgressBar): Promise<AsyncIterable<Uint8Array>> {
  const isStdin = path === '-';
  const name = isStdin ? 'standard input' : path;
  if (isStdin && process.stdin.isTTY) throw new Refusal('Name the file to import, or pipe it in.', EXIT.usage);
  const fail = (error: unknown): never => {
    throw explainFileError(error, 'read', name);
  };
  // A pipe has no size.
  const { size } = isStdin ? fstatSync(0) : await stat(path).catch(fail);
  if (size > LIMITS.importBytes) {
    throw new Refusal(`${name} is larger than ${LIMITS.importBytes / MEGABYTE} MB: split it, and import the parts.`);
  }
  return (async function* (): AsyncGenerator<Uint8Array> {
    let sent = 0;
    try {
      for await (const chunk of (isStdin ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
        sent += chunk.length;
        bar.show('Sending', size && sent / size, `${(sent / MEGABYTE).toFixed(1)} MB`);
        yield chunk;
      }
    } catch (error) {
      fail(error);
    }
  })();
}

async function follow({ imports }: DogearClient, id: string, bar: ProgressBar): Promise<ImportReport> {
  for (;;) {
    const report = await imports.get(id);
    if (report.status !== 'running') return report;
    bar.show('Importing', report.progress, counted(report.total, 'link'));
    await sleep(POLL_MS);
  }
}

function tell({ problems, problem_count, total, created, merged, skipped, in_trash, format }: ImportReport): void {
  for (const { place, message, url } of problems) say(`${place}: ${message}${url ? ` ${quoted(url)}` : ''}`);
  if (problem_count > problems.length) say(`And ${counted(problem_count - problems.length, 'more problem')}.`);
  const counts = `${formatCount(created)} new, ${formatCount(merged)} already saved, ${formatCount(skipped)} skipped`;
  say(`Read ${counted(total, 'link')} (${format}): ${counts}.`);
  if (in_trash > 0) say(`Of the skipped, ${counted(in_trash, 'link')} stayed in the trash.`);
}

export async function importFile(path = '-', { json, fetch, revive, append }: ImportFlags): Promise<void> {
  const bar = new ProgressBar();
  const upload = await openUpload(path, bar);
  await withDogear(async (client) => {
    // Following the import takes reading. A token that cannot should be refused before anything is sent.
    await client.bookmarks.list({ limit: 1 });
    const report = await client.imports
      .start('', {
        name: path === '-' ? undefined : basename(path),
        fetch,
        revive,
        append,
        carrier: (url, call) => carry(url, call, upload),
      })
      .then(({ id }) => follow(client, id, bar))
      .finally(() => bar.clear());
    if (report.status === 'failed') failItem('The import stopped early: run it again, which adds nothing twice.');
    if (json) await printJson(report);
    else tell(report);
  });
}
