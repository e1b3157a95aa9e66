import { hash } from 'node:crypto';
import { listQuerySchema } from '@dogear/shared/contracts';
import { parseInput, Problem, Produces, Public, publicHome } from '@dogear/shared/service';
import { Controller, Get, Param, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { tagsOf } from '../bookmarks/etags.ts';
import { ATOM_TYPE, JSON_FEED_TYPE, writeAtom, writeJsonFeed } from './feeds.ts';
import { PAGE_POLICY, writePage, writeRefusal } from './page.ts';
import { SharesService } from './shares.service.ts';

const PAGE = { suffix: '', type: 'text/html', write: writePage };
const FEEDS = [
  { suffix: '.atom', type: ATOM_TYPE, write: writeAtom },
  { suffix: '.json', type: JSON_FEED_TYPE, write: writeJsonFeed },
];

const HEADERS = {
  'content-security-policy': PAGE_POLICY,
  // The address is the secret.
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex, nofollow',
  'access-control-allow-origin': '*',
};

const visitorQuerySchema = listQuerySchema.pick({ cursor: true });

function refusalPage({ status, code, message }: Problem): string {
  if (code === 'share_paused') return writeRefusal('This list is paused', message);
  if (status === 404) return writeRefusal('Nothing is shared here', message);
  if (status === 400)
    return writeRefusal('This address is damaged', 'Try it without the part after the question mark.');
  return writeRefusal('This list is not available just now', 'Try again shortly.');
}

/** Web serves this as `/s/{key}`. */
@Public()
@Controller('shares')
export class SharesController {
  constructor(private readonly shares: SharesService) {}

  @Get(':file')
  @Produces()
  async show(@Param('file') file: string, @Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const { request } = reply;
    const format = FEEDS.find(({ suffix }) => file.endsWith(suffix)) ?? PAGE;
    const key = file.slice(0, file.length - format.suffix.length);
    void reply.headers(HEADERS).type(`${format.type}; charset=utf-8`);
    try {
      const { cursor } = parseInput(visitorQuerySchema, request.query, 'query');
      const body = format.write(await this.shares.page(publicHome(request), key, cursor));
      // A reader may keep the answer but must ask each time, so revoking takes effect at once. There is no
      // Last-Modified, since no time in the list moves when a bookmark leaves it.
      const etag = `"${hash('sha256', body, 'base64url').slice(0, 22)}"`;
      void reply.header('etag', `W/${etag}`).header('cache-control', 'private, no-cache');
      if (tagsOf(request.headers['if-none-match'] ?? '').some((tag) => tag === etag || tag === '*')) {
        void reply.status(304);
      }
      return body;
    } catch (error) {
      if (format !== PAGE || !(error instanceof Problem)) throw error;
      void reply.status(error.status).headers(error.headers);
      return refusalPage(error);
    }
  }
}
