import ts from 'typescript';

/** What a file imports, re-exports or requires, types included. */
export function importsOf(text) {
  const found = [];
  const visit = (node) => {
    const isLoad =
      ts.isCallExpression(node) &&
      (node.expression.kind === ts.SyntaxKind.ImportKeyword || node.expression.text === 'require');
    const specifier = isLoad
      ? node.arguments[0]
      : (node.moduleSpecifier ?? (ts.isImportTypeNode(node) && node.argument.literal));
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest));
  return found;
}

export function packageOf(specifier) {
  return specifier.match(/^(@[^/]+\/)?[^/]+/)[0];
}
