import { Readable } from 'node:stream';
import { formatCount } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import yauzl from 'yauzl';
import type { Spool } from './spool.ts';

export interface ZipEntry {
  name: string;
  isEncrypted: boolean;
  method: number;
  headerAt: number;
  packedSize: number;
  /** Unknown if the zip ends before it. */
  crc: number | undefined;
}

const MAX_ENTRIES = 200_000;
const NAME_LENGTH = 300;
const HEADER_BYTES = 30;
const DESCRIPTOR = 'PK\x07\x08';
const SCAN_BYTES = 64 * 1024;
const ZIP64_FIELD = 1;
const FLAG = { encrypted: 1, sizesFollow: 8, utf8: 0x800 };

function checkCount(count: number): void {
  if (count <= MAX_ENTRIES) return;
  throw new Problem(413, 'file_too_large', `The zip is over the limit of ${formatCount(MAX_ENTRIES)} files.`);
}

// macOS writes UTF-8 names without saying so.
function nameOf(flags: number, raw: Buffer, extra: yauzl.ExtraField[]): string {
  const utf8 = raw.toString().includes('\uFFFD') ? 0 : FLAG.utf8;
  return yauzl.getFileNameLowLevel(flags | utf8, raw.subarray(-NAME_LENGTH), extra, false).slice(-NAME_LENGTH);
}

class SpoolReader extends yauzl.RandomAccessReader {
  constructor(private readonly spool: Spool) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.spool.read(start, end), { objectMode: false });
  }
}

async function fromDirectory(spool: Spool): Promise<ZipEntry[]> {
  const options = { decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(new SpoolReader(spool), spool.size, options);
  checkCount(zip.entryCount);
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    entries.push({
      name: nameOf(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields),
      isEncrypted: entry.isEncrypted(),
      method: entry.compressionMethod,
      headerAt: entry.relativeOffsetOfLocalHeader,
      packedSize: entry.compressedSize,
      crc: entry.crc32,
    });
  }
  return entries;
}

/** The header in front of an entry's data. */
export async function localHeader(spool: Spool, at: number): Promise<{ fixed: Buffer; dataAt: number } | undefined> {
  const fixed = await spool.at(at, HEADER_BYTES);
  if (fixed.length < HEADER_BYTES || fixed.toString('latin1', 0, 4) !== 'PK\x03\x04') return undefined;
  return { fixed, dataAt: at + HEADER_BYTES + fixed.readUInt16LE(26) + fixed.readUInt16LE(28) };
}

/** Finds the record that follows streamed data. Its signature could be chance, so the size in it must fit too. */
async function findDescriptor(spool: Spool, dataAt: number): Promise<{ packedSize: number; crc?: number }> {
  for (let start = dataAt; start < spool.size; start += SCAN_BYTES) {
    const bytes = await spool.at(start, SCAN_BYTES + 12);
    for (let at = -1; (at = bytes.indexOf(DESCRIPTOR, at + 1)) >= 0 && at + 12 <= bytes.length;) {
      const packedSize = start + at - dataAt;
      if (bytes.readUInt32LE(at + 8) === packedSize) return { packedSize, crc: bytes.readUInt32LE(at + 4) };
    }
  }
  return { packedSize: Infinity };
}

function statedSize(fixed: Buffer, extra: Buffer): number {
  const size = fixed.readUInt32LE(18);
  if (size < 0xffffffff) return size;
  for (let at = 0; at + 20 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === ZIP64_FIELD) return Number(extra.readBigUInt64LE(at + 12));
  }
  return Infinity;
}

/** A zip's directory is at its end, so one that was cut short has to be walked from the front. */
async function fromHeaders(spool: Spool): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  for (let headerAt = 0, header; (header = await localHeader(spool, headerAt));) {
    const { fixed, dataAt } = header;
    const [flags, nameLength] = [fixed.readUInt16LE(6), fixed.readUInt16LE(26)];
    const rest = await spool.at(headerAt + HEADER_BYTES, dataAt - headerAt - HEADER_BYTES);
    const { packedSize, crc } =
      flags & FLAG.sizesFollow
        ? await findDescriptor(spool, dataAt)
        : { packedSize: statedSize(fixed, rest.subarray(nameLength)), crc: fixed.readUInt32LE(14) };
    const name = nameOf(flags, rest.subarray(0, nameLength), []);
    const isEncrypted = Boolean(flags & FLAG.encrypted);
    checkCount(entries.push({ name, isEncrypted, method: fixed.readUInt16LE(8), headerAt, packedSize, crc }));
    headerAt = dataAt + packedSize;
    // A descriptor has 16 bytes, or 24 in zip64.
    if (flags & FLAG.sizesFollow) headerAt += (await localHeader(spool, headerAt + 16)) ? 16 : 24;
  }
  return entries;
}

export async function listZip(spool: Spool): Promise<{ entries: ZipEntry[]; isWhole: boolean }> {
  try {
    return { entries: await fromDirectory(spool), isWhole: true };
  } catch (error) {
    if (error instanceof Problem) throw error;
    return { entries: await fromHeaders(spool), isWhole: false };
  }
}
