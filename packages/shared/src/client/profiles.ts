import {
  type Profile,
  type ProfileChanges,
  profileSchema,
  type PublicProfile,
  publicProfileSchema,
} from '../contracts/index.ts';
import type { Transport } from './transport.ts';

export class ProfilesApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  me(): Promise<Profile> {
    return this.#transport.json(profileSchema, 'profiles/me');
  }

  update(changes: ProfileChanges): Promise<Profile> {
    return this.#transport.json(profileSchema, 'profiles/me', { method: 'PATCH', json: changes });
  }

  get(profileId: string): Promise<PublicProfile> {
    return this.#transport.json(publicProfileSchema, `profiles/${encodeURIComponent(profileId)}`);
  }
}
