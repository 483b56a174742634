// Colours and indentation for ML in the editor, from the grammar that the core reads it with.

import { indentNodeProp, LRLanguage, type TreeIndentContext } from '@codemirror/language';
import { styleTags, tags } from '@lezer/highlight';
import { parser } from '../../core/syntax/ml/grammar/ml.grammar';

/** A line that ends like this has its continuation indented. */
const OPENS = /(=|->|→|<-|[([{⟨]|\[\||\b(then|else|do|begin|function|try|struct|sig))\s*$/;
const CLOSES = /^\s*([)\]}⟩]|\|]|end\b)/;

export const mlLanguage = LRLanguage.define({
  name: 'ml',
  parser: parser.configure({
    top: 'Program',
    dialect: 'modules editor',
    props: [
      styleTags({
        'Control Letter': tags.controlKeyword,
        'let rec and in fun function match with when as if then else begin end': tags.keyword,
        'for to downto while do done assert type nonrec of mutable open Lambda': tags.keyword,
        'try exception module ModuleTypeWords struct sig functor include val': tags.keyword,
        'LetOperator AndOperator': tags.keyword,
        'Name QualifiedName': tags.variableName,
        'Arrow Operator': tags.operator,
        Constructor: tags.typeName,
        Number: tags.number,
        Boolean: tags.bool,
        'String UnclosedString': tags.string,
        Character: tags.character,
        'Comment UnclosedComment': tags.blockComment,
        'Directive Attribute': tags.meta,
      }),
      indentNodeProp.add({
        'Program Group List Array Record Fields Structure Signature Delimited': indentation,
        'String Comment': () => null,
      }),
    ],
  }),
  languageData: {
    commentTokens: { block: { open: '(*', close: '*)' } },
    closeBrackets: { brackets: ['(', '[', '{', '"'] },
    indentOnInput: /^\s*(done|end|with |[)\]}⟩])$/,
    wordChars: "'",
  },
});

/** ML's layout is a matter of taste, so a line follows the one above unless a keyword says more. */
function indentation(context: TreeIndentContext): number {
  const { pos, unit, textAfter } = context;
  if (CLOSES.test(textAfter)) return context.lineIndent(context.node.from, -1);
  let above = context.lineAt(pos, -1);
  while (above.from > 0 && (above.from >= pos || above.text.trim() === ''))
    above = context.lineAt(above.from - 1, -1);

  const indent = context.lineIndent(above.from, -1);
  if (above.from >= pos) return 0;
  if (/;;\s*$/.test(above.text))
    return context.node.name === 'Program' ? 0 : context.lineIndent(context.node.from, -1) + unit;
  if (/^\s*with\b/.test(textAfter)) return indentOfOpening(context) ?? indent;
  if (/^\s*done\b/.test(textAfter))
    return /\bdo\s*$/.test(above.text) ? indent : Math.max(0, indent - unit);
  const startsCases = /\bwith\s*$/.test(above.text) && !/^\s*(match|try|with)\b/.test(above.text);
  return OPENS.test(above.text) || startsCases ? indent + unit : indent;
}

/** The indentation of the line whose `try` or `match` a `with` here would belong to. */
function indentOfOpening(context: TreeIndentContext): number | undefined {
  let closed = 0;
  for (let item = context.node.childBefore(context.pos); item; item = item.prevSibling) {
    if (item.firstChild?.name === 'with') closed++;
    if (/^(try|match)$/.test(item.name) && closed-- === 0) return context.lineIndent(item.from, -1);
  }
  return undefined;
}
