export interface Copy {
  /** Paragraphs, with an empty line between them. */
  text: string;
  /** Sanitised: it runs nothing and loads nothing. */
  html: string;
}

export interface Article extends Copy {
  title: string;
}

/** A text that the page does not give is ''. */
export interface PageDetails {
  title: string;
  description: string;
  /** Absolute, best first. */
  iconUrls: string[];
}

export interface PageReading extends PageDetails {
  /** A bot check, a consent or sign-in form, or an error page: nothing here describes the page that was asked for. */
  isWall: boolean;
  /** The wall is that of a domain which is for sale, or has expired. */
  isParked?: true;
  article?: Article;
}

export type Task =
  | { kind: 'read'; url: string; contentType: string; body: Uint8Array }
  | { kind: 'clean'; url: string; html: string };

/** The worker may send early results before the last, for the case that it never gets that far. */
export interface Reply<Result> {
  result: Result;
  isLast: boolean;
}
