import { Operation, Problem, Produces, Public } from '@dogear/shared/service';
import { Controller, Get, Param, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Icons } from './icons.ts';

const HEADERS = {
  'cache-control': 'private, max-age=31536000, immutable',
  'content-security-policy': "default-src 'none'; sandbox",
  'x-content-type-options': 'nosniff',
};

@Controller('bookmarks/icons')
export class IconsController {
  constructor(private readonly icons: Icons) {}

  /** Public, since an `<img>` sends no token. */
  @Get(':icon')
  @Public()
  @Produces()
  @Operation('getIcon', 'Get the image that page.icon names', { types: ['image/*'] })
  async get(@Param('icon') key: string, @Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    const image = await this.icons.image(key);
    if (!image) throw new Problem(404, 'icon_not_found', 'There is no such icon.');
    void reply.headers(HEADERS).type(image.type);
    return image.bytes;
  }
}
