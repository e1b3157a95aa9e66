import { Module } from '@nestjs/common';
import { GuardedClient } from './guarded-client.ts';

@Module({ providers: [GuardedClient], exports: [GuardedClient] })
export class OutgoingModule {}
