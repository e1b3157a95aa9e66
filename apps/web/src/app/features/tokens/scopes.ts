import { type Scope, SCOPES } from '@dogear/shared/contracts';

export const SCOPE_WORDS: Record<Scope, string> = {
  'bookmarks:read': 'Read your bookmarks',
  'bookmarks:write': 'Add, change and delete bookmarks',
  'profile:read': 'Read your name and email',
  'profile:write': 'Change your name and email',
};

export const describeScope = (scope: string): string[] =>
  SCOPES.filter((name) => scope.split(' ').includes(name)).map((name) => SCOPE_WORDS[name]);
