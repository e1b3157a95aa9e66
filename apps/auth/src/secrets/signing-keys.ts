import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject, randomBytes } from 'node:crypto';
import { CLOCK_TOLERANCE_MS, LOGGER, type Logger, unavailable } from '@dogear/shared/service';
import { type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';

interface KeyRecord {
  id: string;
  pem: string;
  activeAt: number;
}

/** Key objects, because parsing PEM for each token would cost more than checking it. */
export interface KeyPair {
  id: string;
  activeAt: number;
  privateKey: KeyObject;
  publicKey: KeyObject;
}

export const SIGNING_KEYS: CollectionSpec<KeyRecord> = { name: 'signing_keys' };

const RELOAD_MS = 2_000;
/** A new key waits this long before it signs, so that every instance has read it by then. */
const NOTICE_MS = 3 * RELOAD_MS;
/** A replaced key is kept until all that it signed has expired. */
const RETIREMENT_MS = 20 * 60_000;

function generate(id: string, activeAt: number): KeyRecord {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return { id, activeAt, pem: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString() };
}

function parse({ id, pem, activeAt }: KeyRecord): KeyPair {
  const privateKey = createPrivateKey(pem);
  return { id, activeAt, privateKey, publicKey: createPublicKey(privateKey) };
}

/** A key that seems to wait for longer than its notice became active before the clock was set back. */
const isActive = ({ activeAt }: KeyPair): boolean =>
  activeAt <= Date.now() || activeAt > Date.now() + NOTICE_MS + CLOCK_TOLERANCE_MS;

/** The stored keys, which each instance holds in memory and reads again every few seconds. */
@Injectable()
export class SigningKeys implements OnModuleInit, OnModuleDestroy {
  private readonly stored: Collection<KeyRecord>;
  /** Oldest first. */
  private keys: KeyPair[] = [];
  private readAt = 0;
  private timer: NodeJS.Timeout | undefined;
  private reloading: Promise<void> | undefined;

  constructor(
    database: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.stored = database.collection(SIGNING_KEYS);
  }

  async onModuleInit(): Promise<void> {
    if ((await this.stored.count({})) === 0) {
      await this.stored.insert(generate('first', 0)).catch((error: unknown) => {
        // Another instance started at the same moment, and its key won.
        if (!(error instanceof DuplicateError)) throw error;
      });
    }
    await this.reload();
    this.timer = setInterval(() => {
      this.reloading ??= this.reload()
        .catch((err: unknown) => this.logger.debug({ err }, 'The signing keys could not be read.'))
        .finally(() => (this.reloading = undefined));
    }, RELOAD_MS).unref();
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    await this.reloading;
  }

  current(): KeyPair {
    const key = this.keys.findLast(isActive) ?? this.keys[0];
    if (!key) throw new Error('No signing key is stored.');
    return key;
  }

  find(id: unknown): KeyPair | undefined {
    const key = this.keys.find((known) => known.id === id);
    if (key || performance.now() - this.readAt < NOTICE_MS) return key;
    // The key may be real, and a 401 would sign its holder out.
    throw unavailable('storage_unavailable', 'The signing keys could not be read. Try again shortly.');
  }

  async rotate(): Promise<Pick<KeyPair, 'id' | 'activeAt'>> {
    // The newest must sort last, also after the clock was set back.
    const activeAt = Math.max(Date.now() + NOTICE_MS, (this.keys.at(-1)?.activeAt ?? 0) + 1);
    const key = generate(randomBytes(9).toString('base64url'), activeAt);
    await this.stored.insert(key);
    return { id: key.id, activeAt };
  }

  private async reload(): Promise<void> {
    const askedAt = performance.now();
    const records = await this.stored.find({}, { sort: { activeAt: 'asc', id: 'asc' } });
    const oldestNeeded = records.findLastIndex(({ activeAt }) => activeAt <= Date.now() - RETIREMENT_MS);
    const retired = records.splice(0, Math.max(oldestNeeded, 0));
    this.keys = records.map((record) => this.keys.find(({ id }) => id === record.id) ?? parse(record));
    this.readAt = askedAt;
    if (retired.length > 0) await this.stored.delete({ id: { in: retired.map(({ id }) => id) } });
  }
}
