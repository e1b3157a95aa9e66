import { AdminApi } from './admin.ts';
import { ApiTokensApi } from './api-tokens.ts';
import { AuthApi } from './auth.ts';
import { BookmarksApi } from './bookmarks.ts';
import { FoldersApi } from './folders.ts';
import { ChangesApi } from './changes.ts';
import { ImportsApi } from './imports.ts';
import { AppsApi } from './oauth.ts';
import { PagesApi } from './pages.ts';
import { ProfilesApi } from './profiles.ts';
import { SearchesApi } from './searches.ts';
import { SessionsApi } from './sessions.ts';
import { TagsApi } from './tags.ts';
import { type ClientOptions, Transport } from './transport.ts';

/** Dogear's API, for browsers and Node alike. */
export class DogearClient {
  readonly auth: AuthApi;
  readonly admin: AdminApi;
  readonly apiTokens: ApiTokensApi;
  readonly profiles: ProfilesApi;
  readonly bookmarks: BookmarksApi;
  readonly sessions: SessionsApi;
  readonly apps: AppsApi;
  readonly tags: TagsApi;
  readonly folders: FoldersApi;
  readonly searches: SearchesApi;
  readonly changes: ChangesApi;
  readonly imports: ImportsApi;
  readonly pages: PagesApi;

  constructor(options: ClientOptions) {
    const transport = new Transport(options);
    this.auth = new AuthApi(transport);
    this.admin = new AdminApi(transport);
    this.apiTokens = new ApiTokensApi(transport);
    this.profiles = new ProfilesApi(transport);
    this.bookmarks = new BookmarksApi(transport, this.profiles);
    this.sessions = new SessionsApi(transport);
    this.apps = new AppsApi(transport);
    this.tags = new TagsApi(transport);
    this.folders = new FoldersApi(transport);
    this.searches = new SearchesApi(transport);
    this.changes = new ChangesApi(transport);
    this.imports = new ImportsApi(transport);
    this.pages = new PagesApi(transport);
  }
}
