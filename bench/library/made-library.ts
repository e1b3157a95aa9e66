import type { Link } from './link.ts';

export interface MadeLink extends Link {
  folder: string[];
  unread: boolean;
  created_at: string;
}

/** The words that the searches ask for, and the share of titles that hold each. */
const PLANTED = [
  ['tutorial', 0.2],
  ['compiler', 0.01],
  ['今日天气预报', 0.002],
  ['zeppelin', 0.0001],
] as const;
const ONSETS = 'b br c ch d f fl g h j k l m n p pr r s st t v w'.split(' ');
const RIMES = 'a ai al e en i io o or u um'.split(' ');
const [FIRST_TIME, LAST_TIME] = [Date.UTC(2006, 0), Date.UTC(2026, 0)];

/** A library that is the same on every run. Its words, tags and sites are as unevenly used as real ones. */
export class MadeLibrary {
  private state = 20_260_101;
  private serial = 0;
  private readonly words = this.many(50_000, () => this.coinWord());
  private readonly tags = ['dev', ...this.many(5_000, () => this.coinWord())];
  private readonly hosts = this.many(20_000, () => `${this.coinWord()}.example`);
  private readonly folders = this.many(300, () => this.many(this.upTo(3) + 1, () => this.word(this.upTo(40))));

  /** The next `count` links. Each has a word of its own in its URL, so the vocabulary grows with the library. */
  links(count: number): MadeLink[] {
    return this.many(count, () => ({
      url: `https://${this.popular(this.hosts)}/${this.text(1 + this.upTo(4)).replaceAll(' ', '-')}/${++this.serial}`,
      title: [this.text(3 + this.upTo(7)), ...PLANTED.filter(([, share]) => this.chance(share)).map(([w]) => w)].join(
        ' ',
      ),
      description: this.chance(0.7) ? this.text(8 + this.upTo(23)) : '',
      tags: [...new Set(this.many(this.upTo(6), () => this.popular(this.tags)))],
      folder: this.chance(0.5) ? this.popular(this.folders) : [],
      unread: this.chance(0.15),
      created_at: new Date(FIRST_TIME + this.upTo((LAST_TIME - FIRST_TIME) / 1000) * 1000).toISOString(),
    }));
  }

  /** The paragraphs of a page, about 1,000 words in all, now and then with one of the planted words. */
  paragraphs(): string[] {
    const planted = PLANTED.filter(([, share]) => this.chance(share)).map(([word]) => ` ${word}`);
    return this.many(12, () => this.text(60 + this.upTo(50))).map((text, index) => `${text}${planted[index] ?? ''}.`);
  }

  /** The word of this rank: 0 is the most used. */
  word(rank: number): string {
    return this.words[rank] ?? '';
  }

  private text(length: number): string {
    return this.many(length, () => this.popular(this.words)).join(' ');
  }

  private coinWord(): string {
    return this.many(
      2 + this.upTo(3),
      () => `${ONSETS[this.upTo(ONSETS.length)]}${RIMES[this.upTo(RIMES.length)]}`,
    ).join('');
  }

  /** Zipf's law: the chance of an item falls in step with its rank. */
  private popular<T>(items: T[]): T {
    return items[Math.floor(Math.exp(this.random() * Math.log(items.length + 1))) - 1] as T;
  }

  private many<T>(length: number, make: () => T): T[] {
    return Array.from({ length }, make);
  }

  private chance(share: number): boolean {
    return this.random() < share;
  }

  private upTo(limit: number): number {
    return Math.floor(this.random() * limit);
  }

  /** The Park-Miller generator. */
  private random(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }
}
