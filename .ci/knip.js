// What knip needs in order to find unused files, exports and dependencies.

/** A grammar imports its tokenizers, and the parser made from it imports Lezer's runtime. */
function importsOfGrammar(text) {
  const externals = text.matchAll(/^@external .*?(\w+) from (".*?")/gm);
  const imports = Array.from(externals, ([, name, path]) => `import { ${name} } from ${path};`);
  return [...imports, "import '@lezer/lr';"].join('\n');
}

export default {
  project: ['{src,tests}/**/*.{js,ts,tsx,grammar}', '!**/*.d.ts'],
  compilers: { grammar: importsOfGrammar },
  playwright: { config: 'tests/browser/playwright.config.ts', entry: 'tests/browser/*.spec.ts' },
  // The build names this file, and nothing imports it.
  entry: ['src/app/start/loader.ts'],
  // The benchmark's peers are listed in its own package.json.
  ignoreDependencies: ['js-slang', 'js-interpreter'],
};
