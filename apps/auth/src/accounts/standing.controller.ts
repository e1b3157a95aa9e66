import type { OwnerStanding } from '@dogear/shared/contracts';
import { System } from '@dogear/shared/service';
import { Controller, Get, Param } from '@nestjs/common';
import { StandingService } from './standing.service.ts';

@System()
@Controller('internal/standing')
export class StandingController {
  constructor(private readonly standing: StandingService) {}

  @Get(':account_id')
  get(@Param('account_id') id: string): Promise<OwnerStanding> {
    return this.standing.of(id);
  }
}
