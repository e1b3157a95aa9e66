import { healthReport } from '@dogear/shared/service';
import { Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

@Injectable()
export class LinkdingHealth {
  constructor(private readonly database: Database) {}

  async isHealthy(): Promise<boolean> {
    return (await healthReport({ database: () => this.database.ping() })).status === 'ok';
  }
}
