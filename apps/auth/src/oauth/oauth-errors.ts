import { type ErrorAnswer, Problem } from '@dogear/shared/service';

type OAuthErrorCode = 'invalid_request' | 'invalid_client' | 'invalid_grant' | 'unsupported_grant_type';

export class OAuthError extends Problem {
  constructor(code: OAuthErrorCode, description: string) {
    super(400, code, description);
  }
}

function errorCodeOf(problem: Problem): string {
  if (problem instanceof OAuthError) return problem.code;
  if (problem.status === 503) return 'temporarily_unavailable';
  return problem.status >= 500 ? 'server_error' : 'invalid_request';
}

/** RFC 6749 §5.2, which allows a description only printable ASCII without quotes and backslashes. */
export const asOAuthError = (problem: Problem): ErrorAnswer => ({
  status: problem.status,
  body: { error: errorCodeOf(problem), error_description: problem.message.replace(/[^ -~]|["\\]/g, '') },
});
