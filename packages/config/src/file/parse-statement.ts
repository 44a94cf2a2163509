import { parse } from 'smol-toml';
import { explainSyntax, explainText } from './explain-syntax';
import type { Statement } from './statements';

/** TOML wants quotes around a name in another script, and booleans in lower case. */
function repaired(tokens: string[]): string[] {
  const isHeader = tokens[0] === '[';
  const equals = tokens.indexOf('=');
  return tokens.map((token, at) => {
    if (/^["']/.test(token)) return token;
    const next = tokens[tokens[at + 1] === ' ' ? at + 2 : at + 1];
    const isName = isHeader || at < equals || next === '=';
    if (isName) return /[^ -~\s]/.test(token) ? JSON.stringify(token) : token;
    return /^(true|false)$/i.test(token) ? token.toLowerCase() : token;
  });
}

/** The statement as nested tables, or the cause and fix of its mistake. */
export function parseStatement({ tokens }: Statement): Record<string, unknown> | string {
  const unsure = explainText(tokens);
  if (unsure) return unsure;
  try {
    return parse(repaired(tokens).join(''), { integersAsBigInt: 'asNeeded', maxDepth: 16 });
  } catch (error) {
    return explainSyntax(tokens, error as Error);
  }
}
