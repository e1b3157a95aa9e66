import { type ImportProblem, LIMITS } from '@dogear/shared/contracts';
import { tooLargeUnpacked } from '../refusals.ts';
import { type Bytes, type OnFault, peek } from './bytes.ts';
import { inflate } from './inflate.ts';
import { unpackMozLz4 } from './mozlz4.ts';
import { Spool } from './spool.ts';
import { listZip, type ZipEntry } from './zip-directory.ts';
import { obstacleOf, readEntry, sortEntries } from './zip.ts';

/** A file that may hold bookmarks. */
export interface Member {
  /** Its path in a zip; empty for any other upload. */
  name: string;
  /** What it is, if that keeps it from being read. */
  obstacle?: string | undefined;
  open(onFault: OnFault): Bytes;
}

export interface Contents {
  isZip: boolean;
  isCutShort: boolean;
  members: Member[];
  /** The saved pages that come with Omnivore's lists. */
  articles: Member[];
  problems: ImportProblem[];
}

const SIGNATURE_BYTES = 8;
/** Enough for a gzipped .jsonlz4, or a file that was gzipped twice. */
const MAX_WRAPPERS = 2;

const isZip = (head: Buffer): boolean => /^504b(?:0304|0506)/.test(head.toString('hex', 0, 4));

function wrapperOf(head: Buffer): ((packed: Bytes, onFault: OnFault) => Bytes) | undefined {
  if (head.toString('hex', 0, 3) === '1f8b08') return (packed, onFault) => inflate(packed, 'gzip', onFault);
  return head.toString('latin1', 0, SIGNATURE_BYTES) === 'mozLz40\0' ? unpackMozLz4 : undefined;
}

/** Takes off gzip and LZ4. `sizes` adds up the bytes at each depth, since a bomb can sit at any. */
async function* unwrapped(bytes: Bytes, onFault: OnFault, sizes: number[] = [], depth = 0): AsyncGenerator<Buffer> {
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const piece of bytes) {
      if ((sizes[depth] = (sizes[depth] ?? 0) + piece.length) > LIMITS.importBytes) throw tooLargeUnpacked();
      yield piece;
    }
  }
  const { head, all } = await peek(counted(), SIGNATURE_BYTES);
  const unwrap = depth < MAX_WRAPPERS && wrapperOf(head);
  yield* unwrap ? unwrapped(unwrap(all, onFault), onFault, sizes, depth + 1) : all;
}

/** Stated sizes can lie. Unpacking once into nothing refuses a bomb before any of it is stored. */
async function checkSize(members: readonly Member[]): Promise<void> {
  const sizes: number[] = [];
  const ignore = (): void => undefined;
  for (const member of members.filter(({ obstacle }) => !obstacle)) {
    const pieces = unwrapped(member.open(ignore), ignore, sizes);
    while (!(await pieces.next()).done);
  }
}

async function zipContents(spool: Spool): Promise<Contents> {
  const { entries, isWhole } = await listZip(spool);
  const { files, pages } = sortEntries(entries);
  const articles = pages.filter(({ name }) => /\.html$/i.test(name));
  const message = "Omnivore's PDFs and highlights were left out. Their links are imported.";
  const asMember = (entry: ZipEntry): Member => ({
    name: entry.name,
    obstacle: obstacleOf(entry),
    open: (onFault) => readEntry(spool, entry, onFault),
  });
  return {
    isZip: true,
    isCutShort: !isWhole,
    members: files.map(asMember),
    articles: articles.map(asMember),
    problems: pages.length > articles.length ? [{ place: 'whole file', message }] : [],
  };
}

const alone = (open: Member['open']): Contents => ({
  isZip: false,
  isCutShort: false,
  members: [{ name: '', open }],
  articles: [],
  problems: [],
});

/** Gives `use` the unpacked files of an upload, whatever they came in. Each can be opened once. */
export async function unpack<T>(upload: Bytes, use: (contents: Contents) => Promise<T>): Promise<T> {
  const { head, all } = await peek(upload, SIGNATURE_BYTES);
  if (!isZip(head) && !wrapperOf(head)) return use(alone(() => all));

  const spool = await Spool.of(all);
  try {
    const contents = isZip(head) ? await zipContents(spool) : alone(() => spool.read());
    await checkSize(contents.members);
    const members = contents.members.map((member): Member => ({
      ...member,
      open: (onFault) => unwrapped(member.open(onFault), onFault),
    }));
    return await use({ ...contents, members });
  } finally {
    await spool.close();
  }
}
