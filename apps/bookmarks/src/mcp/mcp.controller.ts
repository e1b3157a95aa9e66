import type { Caller } from '@dogear/shared/contracts';
import { CurrentCaller, ErrorsAs, Problem, Produces, Public, publicHome, SignedIn } from '@dogear/shared/service';
import { applyDecorators, Controller, Delete, Get, Options, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { ANY_ORIGIN, asJsonRpcError, MCP_SCOPES } from './refusals.ts';
import { ToolServices } from './tool-services.ts';

/** Each tool checks its own scope, and the SDK checks `Accept`. */
const McpEndpoint = (): MethodDecorator => applyDecorators(SignedIn(), Produces(), ErrorsAs(asJsonRpcError));
const Reply = (): ParameterDecorator => Res({ passthrough: true });

const postOnly = (): Problem =>
  new Problem(405, 'method_not_allowed', 'This server has no stream and no sessions. Send each message by POST.', {
    headers: { allow: 'POST' },
  });

@Controller('mcp')
export class McpController {
  constructor(private readonly services: ToolServices) {}

  @Post()
  @McpEndpoint()
  async message(@CurrentCaller() caller: Caller, @Reply() reply: FastifyReply): Promise<string> {
    const { answer } = await import('./server.ts');
    const response = await answer(reply.request, caller, this.services);
    void reply.status(response.status).headers({ ...Object.fromEntries(response.headers), ...ANY_ORIGIN });
    return response.text();
  }

  /** These two are routes so that a client which tries them first is told where to sign in. */
  @Get()
  @McpEndpoint()
  openStream(): never {
    throw postOnly();
  }

  @Delete()
  @McpEndpoint()
  endSession(): never {
    throw postOnly();
  }

  /** RFC 9728. Web serves this as `/.well-known/oauth-protected-resource/api/mcp`. */
  @Get('metadata')
  @Public()
  metadata(@Reply() reply: FastifyReply): object {
    const home = publicHome(reply.headers(ANY_ORIGIN).request);
    return {
      resource: `${home}/api/mcp`,
      resource_name: 'Dogear',
      authorization_servers: [home],
      scopes_supported: MCP_SCOPES,
      bearer_methods_supported: ['header'],
    };
  }

  @Options(['', 'metadata'])
  @Public()
  @Produces()
  preflight(@Reply() reply: FastifyReply): void {
    void reply.status(204).headers({
      ...ANY_ORIGIN,
      'access-control-allow-headers': 'authorization, *',
      'access-control-allow-methods': 'GET, POST, DELETE',
      'access-control-max-age': '7200',
    });
  }
}
