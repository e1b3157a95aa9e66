import { LOGGER, type Logger } from '@dogear/shared/service';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { AppsService } from '../oauth/apps.service.ts';
import { SessionsStore } from './sessions.store.ts';

const SWEEP_INTERVAL_MS = 60 * 60 * 1000;

/** Only frees room: an expired session is refused whether or not it has been swept. */
@Injectable()
export class SessionSweeper implements OnModuleInit, OnModuleDestroy {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly sessions: SessionsStore,
    private readonly apps: AppsService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.sweep();
    this.timer = setInterval(() => void this.sweep(), SWEEP_INTERVAL_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  private async sweep(): Promise<void> {
    try {
      await this.sessions.removeExpired();
      await this.apps.removeUnused();
    } catch (err) {
      this.logger.warn({ err }, 'Expired sessions and unused clients could not be removed.');
    }
  }
}
