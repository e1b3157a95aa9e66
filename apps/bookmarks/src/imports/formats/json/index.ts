import type { Format } from '../format.ts';
import { anyJson } from './any-json.ts';
import { chrome } from './chrome.ts';
import { delicious } from './delicious.ts';
import { dogear, dogearJson, dogearNdjson } from './dogear.ts';
import { firefox } from './firefox.ts';
import { listFormat } from './json-format.ts';
import { karakeep } from './karakeep.ts';
import { linkwarden } from './linkwarden.ts';
import { omnivore } from './omnivore.ts';
import { pinboard } from './pinboard.ts';
import { wallabag, wallabagV1 } from './wallabag.ts';

const DIALECTS = [pinboard, delicious, omnivore, wallabag, wallabagV1];

/** These come before HTML and text formats, since the strings in JSON may hold anything. */
export const JSON_FORMATS: readonly Format[] = [
  dogearJson,
  dogearNdjson,
  ...DIALECTS.map(listFormat),
  chrome,
  firefox,
  linkwarden,
  karakeep,
  anyJson([dogear, ...DIALECTS]),
];
