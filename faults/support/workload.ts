import type { ImportReport } from '@dogear/shared/contracts';
import { eventually, newUser, type TestUser } from '@dogear/shared/testing/harness';
import { Caller, type Web } from './caller.ts';
import { bookmarkFile, factsOf, type Link, makeLink } from './links.ts';
import type { Random } from './random.ts';
import { PATIENTLY } from './settings.ts';
import { bulkEditor, profileEditor, saver, SHELF_TAG, tokenKeeper, type Writer } from './writers.ts';

const SHELF_SIZE = 450;

/** A new user, for whom several writers work at once. */
export class Workload {
  readonly apiTokens: string[] = [];
  /** By the tag that all its links have. It has an id if it was acknowledged. */
  readonly imports = new Map<string, { size: number; id?: string }>();
  /** When each writer sent the last write that was acknowledged. */
  private readonly lastSuccess: number[] = [];
  private readonly running: Promise<void>[] = [];
  private isStopping = false;

  private constructor(
    readonly user: TestUser,
    readonly caller: Caller,
    private readonly random: Random,
  ) {}

  static async start(webs: readonly Web[], random: Random): Promise<Workload> {
    const user = await eventually(() => newUser(random.fork('sign-up').pick(webs)), PATIENTLY);
    const caller = new Caller(webs, user.token, random.fork('webs'));
    const workload = new Workload(user, caller, random);

    const shelf = workload.linksFor(SHELF_TAG, SHELF_SIZE);
    const id = await eventually(async () => (await workload.upload(SHELF_TAG, shelf)) ?? false, PATIENTLY);
    await workload.importReaches(String(id), ({ status }) => status === 'done');

    workload.keepRunning(saver(caller, random.fork('first'), 'first'));
    workload.keepRunning(saver(caller, random.fork('second'), 'second'));
    workload.keepRunning(bulkEditor(caller, shelf));
    workload.keepRunning(profileEditor(caller));
    workload.keepRunning(tokenKeeper(caller, workload.apiTokens));
    await workload.writesAgain();
    return workload;
  }

  /** Gives the import's id if the upload was acknowledged. */
  startImport(size: number): Promise<string | undefined> {
    const tag = `import-${this.imports.size}`;
    return this.upload(tag, this.linksFor(tag, size));
  }

  async importReaches(id: string, isThere: (report: ImportReport) => boolean): Promise<void> {
    const look = async (): Promise<boolean> =>
      isThere((await this.caller.read<ImportReport>(`/api/bookmarks/imports/${id}`)).json);
    await eventually(look, { ...PATIENTLY, interval: 10 });
  }

  /** Resolves once every writer has had a write acknowledged that it sent after this call. */
  async writesAgain(): Promise<void> {
    const since = performance.now();
    await eventually(() => {
      if (this.lastSuccess.every((time) => time > since)) return;
      throw new Error(`Writes keep failing: ${this.caller.wrongAnswers.at(-1) ?? this.caller.refusals.at(-1)}`);
    }, PATIENTLY);
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    await Promise.all(this.running);
  }

  private linksFor(tag: string, size: number): Link[] {
    const random = this.random.fork(tag);
    return Array.from({ length: size }, (_, n) => makeLink(random, `${tag}/${n}`, tag));
  }

  private async upload(tag: string, links: Link[]): Promise<string | undefined> {
    const size = links.length;
    this.imports.set(tag, { size });
    const path = '/api/bookmarks/imports';
    const answer = await this.caller.write<ImportReport>('POST', path, bookmarkFile(links), factsOf(links));
    if (answer) this.imports.set(tag, { size, id: answer.json.id });
    return answer?.json.id;
  }

  private keepRunning(write: Writer): void {
    const index = this.lastSuccess.push(-1) - 1;
    const loop = async (): Promise<void> => {
      while (!this.isStopping) {
        const sentAt = performance.now();
        if (await write()) this.lastSuccess[index] = sentAt;
      }
    };
    this.running.push(loop());
  }
}
