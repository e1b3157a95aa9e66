import { randomBytes } from 'node:crypto';
import { type Collection, type CollectionSpec, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

export interface Image {
  type: string;
  bytes: Buffer;
}

/** Each user has their own, so that no one learns which sites others have saved. */
export interface IconRecord {
  /** Unguessable, since it is all that a request for the icon needs. */
  id: string;
  profile_id: string;
  site: string;
  /** Null when the site was asked and has none. */
  type: string | null;
  bytes?: Buffer;
  fetched_at: number;
}

export const ICONS: CollectionSpec<IconRecord> = {
  name: 'icons',
  indexes: [{ fields: ['profile_id', 'site'], unique: true }],
};

@Injectable()
export class IconsStore {
  private readonly icons: Collection<IconRecord>;

  constructor(database: Database) {
    this.icons = database.collection(ICONS);
  }

  byKey(id: string): Promise<IconRecord | undefined> {
    return this.icons.findOne({ id });
  }

  bySite(profile_id: string, site: string): Promise<IconRecord | undefined> {
    return this.icons.findOne({ profile_id, site });
  }

  /** An image is never replaced, since browsers keep it for good. */
  async save(profile_id: string, site: string, image: Image | undefined): Promise<void> {
    await this.icons.delete({ profile_id, site, type: null });
    const id = randomBytes(16).toString('base64url');
    try {
      await this.icons.insert({ id, profile_id, site, type: null, ...image, fetched_at: Date.now() });
    } catch (error) {
      if (!(error instanceof DuplicateError)) throw error;
    }
  }
}
