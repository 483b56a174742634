import type { Example } from './example';

/** Every word of the query must start a word of the example, so `amb` does not find `lambda`. */
export function search(examples: readonly Example[], query: string): Example[] {
  const wanted = wordsOf(query);
  return examples.filter(({ title, group, paper = '', syntax, source }) => {
    const words = wordsOf([title, group, paper, syntax, source].join(' '));
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  });
}

/** `shift₀` is `shift0`, `call/cc` is `callcc`, and a section's number, `9.4.1`, is one word. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKC').toLowerCase().replaceAll('call/cc', 'callcc');
  return plain.match(/\d+(\.\w+)+|[\p{L}\d]+/gu) ?? [];
}
