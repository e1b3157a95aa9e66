import type { SigningKey } from '@dogear/shared/contracts';
import { Admin } from '@dogear/shared/service';
import { Controller, Post } from '@nestjs/common';
import { SigningKeys } from './signing-keys.ts';

@Controller('auth/admin/signing-keys')
export class SigningKeysController {
  constructor(private readonly keys: SigningKeys) {}

  @Admin()
  @Post()
  async rotate(): Promise<SigningKey> {
    const { id, activeAt } = await this.keys.rotate();
    return { id, active_at: new Date(activeAt).toISOString() };
  }
}
