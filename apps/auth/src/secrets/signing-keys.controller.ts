import { type SigningKey, signingKeySchema } from '@dogear/shared/contracts';
import { Admin, Operation } from '@dogear/shared/service';
import { Controller, Post } from '@nestjs/common';
import { SigningKeys } from './signing-keys.ts';

@Controller('auth/admin/signing-keys')
export class SigningKeysController {
  constructor(private readonly keys: SigningKeys) {}

  @Admin()
  @Post()
  @Operation('rotateSigningKey', 'Rotate the key that signs access tokens', { returns: signingKeySchema })
  async rotate(): Promise<SigningKey> {
    const { id, activeAt } = await this.keys.rotate();
    return { id, active_at: new Date(activeAt).toISOString() };
  }
}
