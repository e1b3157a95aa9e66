import { Injectable } from '@nestjs/common';
import { HostPausedError, type Turn } from '../queue/host-gate.ts';
import { PoliteClient } from '../queue/polite-client.ts';
import { type IconRecord, IconsStore, type Image } from './icons.store.ts';
import { imageTypeOf } from './image-type.ts';

const MAX_BYTES = 256 * 1024;
const MAX_NAMED = 2;
const TIME_LIMIT_MS = 10_000;
const ASK_AGAIN_MS = 7 * 24 * 60 * 60_000;

const keyOf = (icon: IconRecord | undefined): string | undefined => (icon?.type ? icon.id : undefined);

@Injectable()
export class Icons {
  private readonly underWay = new Map<string, Promise<string | undefined>>();

  constructor(
    private readonly store: IconsStore,
    private readonly client: PoliteClient,
  ) {}

  async image(key: string): Promise<Image | undefined> {
    const { type, bytes } = (await this.store.byKey(key)) ?? {};
    return type && bytes ? { type, bytes } : undefined;
  }

  /** The key of the icon of a page's site, which is fetched if this is the user's first page there. */
  keyFor(profileId: string, page: URL, named: readonly string[], turn: Turn): Promise<string | undefined> {
    const task = `${profileId} ${page.host}`;
    const found =
      this.underWay.get(task) ?? this.find(profileId, page, named, turn).finally(() => this.underWay.delete(task));
    this.underWay.set(task, found);
    return found;
  }

  private async find(profileId: string, page: URL, named: readonly string[], turn: Turn): Promise<string | undefined> {
    const known = await this.store.bySite(profileId, page.host);
    if (known && (known.type || Date.now() - known.fetched_at < ASK_AGAIN_MS)) return keyOf(known);

    const usable = named.filter((url) => /^https?:/.test(url) && !/\.svg(?:$|[?#])/i.test(url)).slice(0, MAX_NAMED);
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), TIME_LIMIT_MS);
    const signal = AbortSignal.any([turn.signal, late.signal]);
    let image: Image | undefined;
    try {
      for (const url of new Set([...usable, `${page.origin}/favicon.ico`])) {
        image ??= await this.download(url, { ...turn, signal });
      }
    } catch (error) {
      if (error instanceof HostPausedError) return undefined;
      if (!signal.aborted) throw error;
    } finally {
      clearTimeout(timer);
    }
    if (turn.signal.aborted) return undefined;
    await this.store.save(profileId, page.host, image);
    return keyOf(await this.store.bySite(profileId, page.host));
  }

  private async download(url: string, turn: Turn): Promise<Image | undefined> {
    const answer = await this.client.get(url, turn, { maxBytes: MAX_BYTES, accept: 'image/png,image/*;q=0.8' });
    if (answer.kind !== 'answered' || answer.status !== 200 || answer.truncated) return undefined;
    const bytes = Buffer.from(answer.body);
    const type = imageTypeOf(bytes);
    return type ? { type, bytes } : undefined;
  }
}
