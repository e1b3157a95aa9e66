import { AuthApi } from './auth.ts';
import { BookmarksApi } from './bookmarks.ts';
import { ImportsApi } from './imports.ts';
import { ProfilesApi } from './profiles.ts';
import { type ClientOptions, Transport } from './transport.ts';

/** Dogear's API, for browsers and Node alike. */
export class DogearClient {
  readonly auth: AuthApi;
  readonly profiles: ProfilesApi;
  readonly bookmarks: BookmarksApi;
  readonly imports: ImportsApi;

  constructor(options: ClientOptions) {
    const transport = new Transport(options);
    this.auth = new AuthApi(transport);
    this.profiles = new ProfilesApi(transport);
    this.bookmarks = new BookmarksApi(transport, this.profiles);
    this.imports = new ImportsApi(transport);
  }
}
