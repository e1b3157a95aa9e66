import { type SessionInfo, sessionSchema } from '@dogear/shared/contracts';
import { CurrentCaller, Operation, PasswordSession } from '@dogear/shared/service';
import { Controller, Delete, Get, HttpCode, Param } from '@nestjs/common';
import type { SessionCaller } from '../callers/account-authenticator.ts';
import { SessionListService } from './session-list.service.ts';

@PasswordSession()
@Controller('auth/sessions')
export class SessionListController {
  constructor(private readonly sessions: SessionListService) {}

  @Get()
  @Operation('listSessions', 'List your sessions', { returns: [sessionSchema] })
  list(@CurrentCaller() caller: SessionCaller): Promise<SessionInfo[]> {
    return this.sessions.list(caller);
  }

  @Delete()
  @HttpCode(204)
  @Operation('endOtherSessions', 'End every session but this one')
  endOthers(@CurrentCaller() caller: SessionCaller): Promise<void> {
    return this.sessions.endOthers(caller);
  }

  @Delete(':id')
  @HttpCode(204)
  @Operation('endSession', 'End a session')
  end(@CurrentCaller() caller: SessionCaller, @Param('id') id: string): Promise<void> {
    return this.sessions.end(caller, id);
  }
}
