import { System } from '@dogear/shared/service';
import { Controller, Get } from '@nestjs/common';

/** How profiles checks the system token that bookmarks shows it. The guard does the work. */
@Controller('internal/token')
export class SystemTokenController {
  @System()
  @Get()
  confirm(): { active: true } {
    return { active: true };
  }
}
