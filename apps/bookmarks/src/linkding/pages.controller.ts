import { Public } from '@dogear/shared/service';
import { Controller, Get, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { parametersOf, rootPath } from './protocol/addresses.ts';
import { LinkdingRoute } from './protocol/conventions.ts';
import { searchBoxText } from './query/search-box-text.ts';

function lead(reply: FastifyReply, path: string, parameters: Partial<Record<string, string>> = {}): void {
  const given = Object.entries(parameters).filter((entry): entry is [string, string] => Boolean(entry[1]));
  const search = new URLSearchParams(given).toString();
  void reply.redirect(rootPath(reply.request, search ? `${path}?${search}` : path), 302);
}

/** The pages that linkding's clients open in a browser lead to the app's own. */
@Controller('linkding')
@Public()
export class LinkdingPagesController {
  @Get(['', 'bookmarks'])
  @LinkdingRoute()
  search(@Res() reply: FastifyReply): void {
    lead(reply, '/', { q: searchBoxText(parametersOf(reply.request).q ?? '') });
  }

  @Get('bookmarks/new')
  @LinkdingRoute()
  save(@Res() reply: FastifyReply): void {
    const { url, title, description, notes, tags = '', auto_close } = parametersOf(reply.request);
    lead(reply, '/save', {
      url,
      title,
      description,
      notes,
      tags: tags.trim().replace(/[\s,]+/g, ','),
      auto_close: auto_close === undefined ? undefined : '1',
    });
  }

  @Get('settings/integrations')
  @LinkdingRoute()
  settings(@Res() reply: FastifyReply): void {
    lead(reply, '/settings/integrations');
  }
}
