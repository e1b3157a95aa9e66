import { Problem, Public, RawBody, SignedIn } from '@dogear/shared/service';
import { All, Controller, Get, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LinkdingHealth } from './health.service.ts';
import { partsOf } from './protocol/addresses.ts';
import { LinkdingRoute, PROTOCOL_VERSION } from './protocol/conventions.ts';

/** How Dogear behaves, in the words of linkding's preferences. It tells nothing about the user. */
const PROFILE = {
  version: PROTOCOL_VERSION,
  theme: 'auto',
  bookmark_date_display: 'relative',
  bookmark_link_target: '_blank',
  web_archive_integration: 'disabled',
  tag_search: 'lax',
  enable_sharing: false,
  enable_public_sharing: false,
  enable_favicons: true,
  display_url: false,
  permanent_notes: false,
  search_preferences: {},
};

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

const LEFT_OUT: [path: RegExp, detail: string][] = [
  [/^\/linkding\/api\/bundles\//, 'Dogear does not support bundles. Its app has saved searches instead.'],
  [/^\/linkding\/api\/bookmarks\/[^/]+\/assets\//, 'Dogear does not support assets. It keeps its own copy of a page.'],
  [/^\/linkding\/api\/bookmarks\/singlefile\//, 'Dogear does not support SingleFile uploads. Save the link instead.'],
];

@Controller('linkding')
export class LinkdingServerController {
  constructor(private readonly checks: LinkdingHealth) {}

  @Get('health')
  @LinkdingRoute()
  @Public()
  async health(@Res({ passthrough: true }) reply: FastifyReply): Promise<{ version: string; status: string }> {
    const isHealthy = await this.checks.isHealthy();
    if (!isHealthy) void reply.status(500);
    return { version: PROTOCOL_VERSION, status: isHealthy ? 'healthy' : 'unhealthy' };
  }

  @Get('api/user/profile')
  @LinkdingRoute()
  @SignedIn()
  profile(): typeof PROFILE {
    return PROFILE;
  }

  /** Without this, a wrong path or method would be refused in Dogear's form. */
  @All('*')
  @LinkdingRoute()
  @RawBody()
  @Public()
  refuse(@Req() request: FastifyRequest): never {
    const { path: url } = partsOf(request);
    const [, leftOut] = LEFT_OUT.find(([path]) => path.test(url)) ?? [];
    if (leftOut) throw new Problem(404, 'not_supported', leftOut);
    const allow = METHODS.filter((method) => !('*' in request.server.findRoute({ method, url }).params)).join(', ');
    if (!allow) throw new Problem(404, 'not_found', 'There is nothing at this address.');
    throw new Problem(405, 'method_not_allowed', `This address takes ${allow}, not ${request.method}.`, {
      headers: { allow },
    });
  }
}
