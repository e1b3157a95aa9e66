import type { FieldError } from '@dogear/shared/contracts';
import type { ErrorAnswer, Problem } from '@dogear/shared/service';

const KEY_ADVICE: Partial<Record<string, string>> = {
  unauthenticated: 'Send a Dogear API token as "Authorization: Token <token>".',
  invalid_token:
    'This token is not valid, has expired or was revoked. Make one under Settings, Integrations in Dogear.',
};

const sentence = (message: string): string => (/^[A-Z]/.test(message) ? message : `This ${message}.`);

/** `{url: [text]}`, and for an item of a list `{tag_names: {0: [text]}}`. */
function byField(errors: FieldError[]): object {
  const body: Record<string, string[] | Record<string, string[]>> = {};
  for (const { field, message } of errors) {
    const [name = field, index] = field.split('.');
    const earlier = body[name];
    const texts = [sentence(message)];
    if (index === undefined) body[name] = texts;
    else if (!Array.isArray(earlier)) body[name] = { ...earlier, [index]: texts };
  }
  return body;
}

export function linkdingError(problem: Problem): ErrorAnswer {
  const { status, code, detail, errors } = problem.toDocument();
  if (errors) return { status, body: byField(errors) };
  if (code === 'already_saved') return { status: 400, body: { url: [detail] } };
  const headers = 'www-authenticate' in problem.headers ? { 'www-authenticate': 'Token' } : undefined;
  return { status, body: { detail: KEY_ADVICE[code] ?? detail }, headers };
}
