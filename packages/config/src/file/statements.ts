/** A table header or an assignment, without its comments. */
export interface Statement {
  line: number;
  tokens: string[];
}

// An unfinished string runs to the end of its line, so that the lines after it are still checked.
const TOKEN = new RegExp(
  [
    /"""(?:\\[\s\S]|[^\\])*?(?:"{3,5}|\\?$)/,
    /'''[\s\S]*?(?:'{3,5}|$)/,
    /"(?:\\.|[^"\n])*"?/,
    /'[^'\n]*'?/,
    /#[^\n]*/,
    /(?:[^\S\n]|[\u200b\u2060])+/,
    /[^\s\u200b\u2060"'#=.,[\]{}]+/,
    /[\s\S]/,
  ]
    .map((part) => part.source)
    .join('|'),
  'g',
);

const NESTING: Record<string, number> = { '[': 1, '{': 1, ']': -1, '}': -1 };

/**
 * Cuts TOML into statements, to be parsed one by one: a parser given the whole file stops at the
 * first mistake, and does not say which line a value came from. Every kind of space between tokens
 * becomes a plain one.
 */
export function* statements(text: string): Generator<Statement> {
  let line = 1;
  let depth = 0;
  let current: Statement | undefined;

  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '\n' && current && (depth <= 0 || current.tokens[0] === '[')) {
      yield current;
      current = undefined;
      depth = 0;
    } else if (/^[\s\u200b\u2060]/.test(token)) {
      current?.tokens.push(token === '\n' ? token : ' ');
    } else if (token[0] !== '#') {
      current ??= { line, tokens: [] };
      current.tokens.push(token);
      if (token.length === 1) depth += NESTING[token] ?? 0;
    }
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
  if (current) yield current;
}
