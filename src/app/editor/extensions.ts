// How the editor behaves: its keys, colours and completion, and a language for each syntax.

import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completeAnyWord,
  completeFromList,
  completionStatus,
  ifNotIn,
  moveCompletionSelection,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import {
  bracketMatching,
  indentOnInput,
  syntaxHighlighting,
  type LRLanguage,
} from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder } from '@codemirror/view';
import type { KeyBinding } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import { SYNTAX_FACTS } from '../../core/syntax/facts';
import type { SyntaxId } from '../../core/syntax/syntax';
import { useAsking } from '../store/inspecting';
import { breakpoints } from './breakpoints';
import { hanging } from './hanging';
import { marks } from './marks';
import { mlLanguage } from './ml';
import { pointing } from './pointing';
import { prologLanguage } from './prolog';
import { schemeLanguage } from './scheme';
import { withSkipping } from './skipped';

const NOT_CODE = ['String', 'Comment', 'LineComment', 'BlockComment'];

export const LANGUAGES: Record<SyntaxId, Extension> = {
  ml: withCompletion(mlLanguage, 'ml'),
  scheme: withCompletion(schemeLanguage, 'scheme'),
  prolog: withCompletion(prologLanguage, 'prolog'),
};

function withCompletion(language: LRLanguage, syntax: SyntaxId): Extension {
  const { keywords, libraryNames } = SYNTAX_FACTS[syntax];
  const known = completeFromList([...new Set([...keywords, ...libraryNames])]);
  return [
    withSkipping(language, SYNTAX_FACTS[syntax]),
    autocompletion({
      override: [known, completeAnyWord].map((source) => ifNotIn(NOT_CODE, source)),
      icons: false,
      interactionDelay: 0,
      // So that Enter after a short name starts a new line, and does not take a longer name.
      selectOnOpen: false,
    }),
  ];
}

const colours = tagHighlighter([
  { tag: tags.controlKeyword, class: 'cm-control' },
  { tag: tags.keyword, class: 'cm-keyword cm-token' },
  { tag: [tags.operator, tags.variableName], class: 'cm-token' },
  { tag: [tags.comment, tags.meta], class: 'cm-comment' },
  { tag: [tags.string, tags.character, tags.atom], class: 'cm-literal' },
]);

function completeFirst(view: EditorView): boolean {
  const hadList = completionStatus(view.state) !== null;
  if (!acceptCompletion(view) && moveCompletionSelection(true)(view)) acceptCompletion(view);
  // While the list is on its way, Tab must not indent instead.
  return hadList;
}

/** Esc gives the keys back to the page. */
export const LEAVING: KeyBinding = {
  key: 'Escape',
  run({ contentDOM }) {
    useAsking.setState({ occurrence: null });
    contentDOM.blur();
    return true;
  },
};

/** What a text needs to be read and stepped through, whether or not it can be changed. */
export const READING: Extension = [
  breakpoints,
  marks,
  pointing,
  bracketMatching(),
  highlightSpecialChars(),
  syntaxHighlighting(colours),
  EditorView.lineWrapping,
  hanging,
];

export const EDITING: Extension = [
  READING,
  history(),
  indentOnInput(),
  closeBrackets(),
  placeholder('Type or paste a program in ML, Scheme or Prolog, or drop a file here.'),
  EditorView.contentAttributes.of({ 'aria-label': 'Program', tabindex: '0' }),
  keymap.of([
    LEAVING,
    { key: 'Tab', run: completeFirst },
    indentWithTab,
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
];
